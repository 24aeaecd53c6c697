package org.vbdjme.editor;

import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The versions of a scene. None is ever changed or simulated: an edit works on a clone, which shares the meshes and the
 * materials. So an edit that throws leaves no trace, and no edit needs an inverse.
 */
final class History {
    static final int MOST_STEPS = 200;

    /** A scene, the edit that made it, and the selection before and after that edit. */
    private record Version(Node scene, String label, Address before, Address after) {}

    private final Deque<Version> past = new ArrayDeque<>();
    private final Deque<Version> future = new ArrayDeque<>();
    private Version present;
    private Address selection = Address.SCENE;
    private @Nullable Node saved;
    /** Whether the last edit was part of a drag that is still going on. */
    private boolean dragged;

    private boolean dragging;

    History(Node scene) {
        present = new Version(scene, "", selection, selection);
        saved = scene;
    }

    Node scene() {
        return present.scene;
    }

    Address selection() {
        return selection;
    }

    void select(Address next) {
        selection = next;
    }

    /**
     * Makes a new version.
     *
     * @param change is given the selected spatial in a copy of the scene, and returns the one to select
     */
    void edit(String label, UnaryOperator<Spatial> change) {
        Node scene = scene().clone(false);
        Address after = Address.of(change.apply(selection.in(scene)), scene);
        boolean merged = dragged && label.equals(present.label);
        if (!merged) {
            past.push(present);
        }
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        present = new Version(scene, label, merged ? present.before : selection, after);
        selection = after;
        future.clear();
        dragged = dragging;
    }

    /** Until {@link #endDrag}, edits with one label make one step. */
    void beginDrag() {
        dragging = true;
        dragged = false;
    }

    void endDrag() {
        dragging = false;
        dragged = false;
    }

    /** Returns the label of the edit that {@link #undo} would take back, or null if there is none. */
    @Nullable
    String undoable() {
        return past.isEmpty() ? null : present.label;
    }

    @Nullable
    String redoable() {
        return future.isEmpty() ? null : future.element().label;
    }

    void undo() {
        if (!past.isEmpty()) {
            selection = present.before;
            future.push(present);
            present = past.pop();
            dragged = false;
        }
    }

    void redo() {
        if (!future.isEmpty()) {
            past.push(present);
            present = future.pop();
            selection = present.after;
        }
    }

    void markSaved() {
        saved = scene();
        dragged = false;
    }

    boolean hasChanges() {
        return scene() != saved;
    }
}
