package org.vbdjme.benchmark.race;

import org.vbdjme.benchmark.Report;

/** One measure of how wrong a run was, and the most that counts as accurate. */
record Miss(String what, double value, double limit, String unit) {
    static Miss metres(String what, double value, double limit) {
        return new Miss(what, 100 * value, 100 * limit, " cm");
    }

    static Miss share(String what, double value, double limit) {
        return new Miss(what, 100 * value, 100 * limit, "%");
    }

    /** Returns the value over the limit, which is infinite for a run that blew up. */
    double ratio() {
        return value < 1e4 ? value / limit : Double.POSITIVE_INFINITY;
    }

    @Override
    public String toString() {
        return what + " " + (Double.isFinite(ratio()) ? Report.figure(value) + unit : "unbounded");
    }
}
