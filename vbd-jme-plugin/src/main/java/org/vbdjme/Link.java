package org.vbdjme;

import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.DrawnSurface;
import org.vbdjme.sim.World;

/** Joins one Control to its counterpart on the worker thread. All its methods run on the render thread. */
abstract class Link {
    final Simulation simulation;
    /** The Control's geometries, as this frame's search found them. */
    final List<Geometry> geometries = new ArrayList<>();
    /** The last frame whose search found the Control. */
    long seen = -1;

    private final VbdControl control;

    Link(Simulation simulation, VbdControl control) {
        this.simulation = simulation;
        this.control = control;
    }

    abstract boolean isReady();

    /** Hears that this frame's search has come to the Control, and is about to go below it. */
    void found() {
        seen = simulation.frame();
        geometries.clear();
    }

    /** Returns the Control that it gives to a spatial below it that has none, or null. */
    @Nullable
    VbdControl controlFor(Spatial below) {
        return null;
    }

    /** Returns what queries meet of it, or null if they meet nothing. */
    @Nullable
    DrawnSurface surface() {
        return null;
    }

    /** Before the game runs: shows the state at a time, which is counted in steps. */
    abstract void publish(double time);

    /** After the game has run, and before any link submits: gives back the geometries that another may now take. */
    void review() {}

    /** After the game has run: sends the worker what has changed. */
    abstract void submit();

    /** Frees the counterpart, and undoes what was done to the scene. */
    abstract void withdraw();

    /** Before a capture is restored: undoes what it has done to meshes. It stays open. */
    void restoring() {}

    /** After that: makes the scene show what it now remembers. */
    void restored() {}

    /** Takes the Control out of the simulation, and says why. The others go on. */
    void fail(Throwable cause) {
        withdraw();
        control.setAside(World.causeOf(cause));
    }

    final VbdControl owner() {
        return control;
    }

    final boolean isOpen() {
        return control.link == this;
    }

    void close() {
        if (isOpen()) {
            withdraw();
            control.link = null;
        }
    }
}
