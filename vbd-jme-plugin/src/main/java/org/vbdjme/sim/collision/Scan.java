package org.vbdjme.sim.collision;

/** One pass of a search: one side's points against the other's faces, or its edges against the other's edges. */
final class Scan {
    /** Where a shell may touch itself, if the encounter is such. */
    final Creases creases;

    @SuppressWarnings("NullAway.Init")
    Encounter encounter;

    int side;
    boolean edges;
    /** The depth of the deepest contact that is remembered, and how deep to look for points that are buried. */
    float sunk, range;

    Scan(Creases creases) {
        this.creases = creases;
    }
}
