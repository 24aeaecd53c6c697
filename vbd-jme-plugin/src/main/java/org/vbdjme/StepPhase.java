package org.vbdjme;

/** The parts of a step on the worker thread, in their order. {@link VbdStats#getMillis} times them. */
public enum StepPhase {
    /** Moving colliders and pins, and finding what wakes each body. */
    SENSE,
    /** The broad phase, and the search for points, edges and faces that may touch. */
    SEARCH,
    /** Sorting bodies into islands, and laying out their materials, holds and contacts. */
    PACK,
    /** Sending that to the device. It takes no time in Java. */
    UPLOAD,
    /** The solver. */
    KERNELS,
    /** Bringing the new state back. It takes no time in Java. */
    DOWNLOAD,
    /** Sleep, tearing and the deformation of meshes. */
    CONCLUDE
}
