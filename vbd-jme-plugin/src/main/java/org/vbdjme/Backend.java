package org.vbdjme;

/** What runs the solver. Every feature works on each. */
public enum Backend {
    /** The fastest back end that passes a short self-test. Without a working OpenCL driver, that is Java. */
    AUTO,
    /** An OpenCL 1.2 device. It is an error if there is none that works. */
    OPENCL,
    /** Java threads, which need no driver. */
    JAVA
}
