package org.vbdjme.backend.jvm;

/** A range of a body's vertices, or of another of its lists, in one pass. */
final class Slice {
    /** What the pass has added up. It starts as zeros. */
    final float[] sums = new float[Balance.SUMS];

    int first, end;
}
