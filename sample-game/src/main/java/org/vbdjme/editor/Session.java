package org.vbdjme.editor;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vbdjme.game.GameException;
import org.vbdjme.game.Parts;
import org.vbdjme.game.Surroundings;

/** The scene that is being edited, and what can be done to it. It needs no window. */
final class Session {
    /** A line for the status bar. */
    record Message(String text, boolean complaint) {}

    private static final Vector3f BREEZE = new Vector3f(5, 0, -1.5f);
    /** A model whose longest side is not between these many metres is taken to be in other units. */
    private static final float SMALLEST = 0.05f, LARGEST = 10;

    final AssetManager assets;
    final Preview preview = new Preview();

    private History history;
    private @Nullable Message message;

    Session(AssetManager assets) {
        this.assets = assets;
        history = begin(new Node("scene"));
    }

    /** Starts on another scene, with nothing to undo. */
    void replace(Node scene) {
        history = begin(scene);
    }

    History history() {
        return history;
    }

    Node scene() {
        return history.scene();
    }

    /** Returns the selected spatial, which is the scene itself if nothing is. It must not be changed. */
    Spatial selected() {
        return history.selection().in(scene());
    }

    /** Returns the selected spatial's twin, as it is drawn. */
    Spatial selectedAsShown() {
        return history.selection().in(preview.shown());
    }

    boolean hasSelection() {
        return !history.selection().isScene();
    }

    /** Changes the selected spatial, and ends any run. */
    void change(String label, Consumer<Spatial> change) {
        edit(label, spatial -> {
            change.accept(spatial);
            return spatial;
        });
    }

    /** The same, for a change of its transform. Ropes and chains stay on what they are tied to. */
    void place(String label, Consumer<Spatial> change) {
        Address moved = history.selection();
        Transform before = selected().getLocalTransform();
        edit(label, spatial -> {
            Node scene = Scenes.rootOf(spatial);
            // The address of a link would not outlast its chain's being laid anew.
            boolean link = Kind.of(spatial.getParent()) == Kind.CHAIN;
            List<Tether> tethers = link ? List.of() : Tether.in(scene);
            change.accept(spatial);
            // A line that is itself turned or scaled is meant to take another shape.
            boolean shifted = before.getRotation().equals(spatial.getLocalRotation())
                    && before.getScale().equals(spatial.getLocalScale());
            tethers.stream()
                    .filter(tether ->
                            shifted || !Scenes.contains(spatial, tether.line().in(scene)))
                    .forEach(tether -> tether.tighten(scene));
            return moved.in(scene);
        });
    }

    /** The same, for a change that returns what to select. */
    void edit(String label, UnaryOperator<Spatial> change) {
        attempt(() -> {
            history.edit(label, spatial -> {
                Node scene = Scenes.rootOf(spatial);
                Spatial next = change.apply(spatial);
                if (!Scenes.contains(scene, spatial)) {
                    Tie.dropLoose(scene);
                }
                return next;
            });
            preview.show(scene());
        });
    }

    /** Sets a property of the selected spatial, in the scene and in any run. */
    void tune(Property property, @Nullable Object value) {
        Consumer<Spatial> change = spatial -> property.set(spatial, value);
        attempt(() -> {
            history.edit(labelOf(property), spatial -> {
                change.accept(spatial);
                return spatial;
            });
            preview.tune(scene(), history.selection(), change);
        });
    }

    static String labelOf(Property property) {
        return "Change " + property.note().label().toLowerCase(Locale.ROOT);
    }

    /** Adds a thing above a point of the floor. */
    void add(Stock stock, Vector3f near) {
        edit("Add " + Note.words(stock.name()), selected -> {
            Node scene = Scenes.rootOf(selected);
            if (stock == Stock.FLAG && Surroundings.of(scene).getWind().length() == 0) {
                Surroundings.of(scene).setWind(BREEZE);
            }
            return Scenes.add(scene, inSpaceOf(scene, stock.make(assets).move(near.x, 0, near.z)));
        });
    }

    /** Stands a model on the floor, near a point. */
    void addModel(Spatial model, Vector3f near) {
        Vector3f half = Parts.bound(model).getExtent(null);
        float longest = 2 * Math.max(half.x, Math.max(half.y, half.z));
        if (longest > 0 && (longest < SMALLEST || longest > LARGEST)) {
            model.scale(1 / longest);
        }
        BoundingBox box = Parts.bound(model);
        model.move(near.x - box.getCenter().x, -box.getMin(null).y, near.z - box.getCenter().z);
        edit("Add " + model.getName(), selected -> {
            Node scene = Scenes.rootOf(selected);
            return Scenes.add(scene, inSpaceOf(scene, model));
        });
    }

    void duplicate() {
        if (hasSelection()) {
            edit("Duplicate " + Scenes.nameOf(selected()), old -> Scenes.add(old.getParent(), old.clone(false)));
        }
    }

    void delete() {
        if (hasSelection()) {
            edit("Delete " + Scenes.nameOf(selected()), doomed -> {
                Node scene = Scenes.rootOf(doomed);
                doomed.removeFromParent();
                return scene;
            });
        }
    }

    /** Ties the selected body to a world point of a thing, or of the world if that is the scene's own address. */
    void tie(Knot knot, Address other, Vector3f point, Vector3f normal) {
        edit(knot.label, own -> knot.tie(own, other.isScene() ? null : other.in(Scenes.rootOf(own)), point, normal));
    }

    /** Paints some vertices of the selected body: see {@link Pins#paint}. */
    void paint(int[] vertices, float weight, boolean newPin) {
        if (vertices.length > 0) {
            change(
                    weight > 0 ? "Paint pins" : "Erase pins",
                    spatial -> Pins.paint(Objects.requireNonNull(Pins.paintable(spatial)), vertices, weight, newPin));
        }
    }

    void undo() {
        travel("Undone: ", history.undoable(), history::undo);
    }

    void redo() {
        travel("Redone: ", history.redoable(), history::redo);
    }

    /** Does something that may be refused, and then says why. No mistake may end the editor and lose the scene. */
    void attempt(Runnable action) {
        message = null;
        try {
            action.run();
        } catch (RuntimeException e) {
            boolean foreseen = e instanceof IllegalArgumentException || e instanceof IllegalStateException;
            complain(foreseen ? String.valueOf(e.getMessage()) : GameException.describe(e));
        }
    }

    void say(String text) {
        message = new Message(text, false);
    }

    void complain(String text) {
        message = new Message(text, true);
    }

    void hush() {
        message = null;
    }

    @Nullable
    Message message() {
        return message;
    }

    private void travel(String verb, @Nullable String label, Runnable move) {
        if (label != null) {
            move.run();
            preview.show(scene());
            say(verb + label);
        }
    }

    private History begin(Node scene) {
        // Left to itself, the floor would come and go as things were moved.
        Surroundings.of(scene).setFloor(Surroundings.of(scene).isFloor());
        preview.show(scene);
        return new History(scene);
    }

    /** A file's root may be turned or scaled. */
    private static Spatial inSpaceOf(Node scene, Spatial thing) {
        thing.setLocalTransform(thing.getLocalTransform()
                .clone()
                .combineWithParent(scene.getWorldTransform().invert()));
        return thing;
    }
}
