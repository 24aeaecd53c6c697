package org.vbdjme.backend.opencl;

/** The seam through which tests make a good driver behave as a bad one. As it stands, it changes nothing. */
class Faults {
    static volatile Faults injected = new Faults();

    /** Returns the status that a call into the driver has given. */
    int status(String action, int status) {
        return status;
    }

    /** Returns the source that the driver compiles. */
    String source(String source) {
        return source;
    }

    /** Returns the seconds for which the driver is awaited. */
    double patience(double seconds) {
        return seconds;
    }
}
