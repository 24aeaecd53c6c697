package org.vbdjme;

/** Substeps and iterations that go together, for a game's options screen: see {@link VbdAppState#setQuality}. */
public enum Quality {
    /** 3 substeps of 2 sweeps. Stiff and slender bodies sag a little more, and swing a little late. */
    LOW(3, 2),
    /** 5 substeps of 2 sweeps: the default. */
    MEDIUM(5, 2),
    /** 10 substeps of 2 sweeps, for fast impacts. */
    HIGH(10, 2),
    /** 15 substeps of 4 sweeps, for recording and for measuring. */
    ULTRA(15, 4);

    final int substeps;
    final int iterations;

    Quality(int substeps, int iterations) {
        this.substeps = substeps;
        this.iterations = iterations;
    }
}
