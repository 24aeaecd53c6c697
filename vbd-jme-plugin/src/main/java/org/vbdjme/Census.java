package org.vbdjme;

import java.util.List;
import org.vbdjme.mesh.Limit;

/** Counts a world's bodies and their vertices, and turns away what would pass a limit. */
final class Census {
    private static final String FULL = "the world would have " + Limit.BODIES.tooMany();

    private int bodies;
    private long vertices;

    /** Counts the bodies anew. */
    void take(List<Link> links) {
        bodies = 0;
        for (int i = 0; i < links.size(); i++) {
            bodies += links.get(i).owner() instanceof VbdBodyControl ? 1 : 0;
        }
    }

    /** Returns whether a Control may join. One that may not is set aside, and can ask again. */
    boolean admit(VbdControl control) {
        if (control instanceof VbdBodyControl) {
            if (bodies >= Limit.BODIES.allowed()) {
                control.setAside(FULL);
                return false;
            }
            bodies++;
        }
        return true;
    }

    /** Counts a new body's vertices, or throws an IllegalArgumentException if the world has no room for them. */
    void addVertices(int count) {
        Limit.SIMULATED_VERTICES.require(vertices + count);
        vertices += count;
    }

    void removeVertices(int count) {
        vertices -= count;
    }
}
