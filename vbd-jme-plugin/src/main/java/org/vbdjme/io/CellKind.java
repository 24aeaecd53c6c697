package org.vbdjme.io;

import java.util.Locale;

/** The shapes of cell that the formats hold, of whatever order. */
enum CellKind {
    POINTS(false),
    LINES(false),
    TRIANGLES(false),
    QUADRILATERALS(false),
    POLYGONS(false),
    TETRAHEDRA(true),
    HEXAHEDRA(true),
    PRISMS(true),
    PYRAMIDS(true),
    POLYHEDRA(true);

    private final boolean hasVolume;

    CellKind(boolean hasVolume) {
        this.hasVolume = hasVolume;
    }

    /** Refuses, at the token just read, a kind that can be neither simulated nor left out. */
    void requireSupported(Tokenizer in) {
        if (hasVolume && this != TETRAHEDRA) {
            throw in.error("the mesh has " + this + ", and leaving them out would make holes; mesh it with tetrahedra"
                    + " only");
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
