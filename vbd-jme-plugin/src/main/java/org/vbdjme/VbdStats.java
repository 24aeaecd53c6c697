package org.vbdjme;

import java.util.Locale;
import org.vbdjme.sim.World;

/** What the last finished step did. It never changes: ask {@link VbdAppState#getStats} again for news. */
public final class VbdStats {
    static final VbdStats NONE =
            new VbdStats(new World.Report(0, 0, 0, 0, 0, 0, 0), 0, new KernelSwitch.Usage("none", 0, 0));

    private final World.Report report;
    private final long droppedSteps;
    private final KernelSwitch.Usage usage;

    VbdStats(World.Report report, long droppedSteps, KernelSwitch.Usage usage) {
        this.report = report;
        this.droppedSteps = droppedSteps;
        this.usage = usage;
    }

    /** Returns the steps of 1/60 s that have been taken. */
    public long getSteps() {
        return report.steps();
    }

    /** Returns the steps that were left out because the solver, or the game, fell behind. */
    public long getDroppedSteps() {
        return droppedSteps;
    }

    /** Returns the number of bodies, asleep and paused ones included. */
    public int getBodies() {
        return report.bodies();
    }

    /** Returns the number of bodies that were solved. */
    public int getAwakeBodies() {
        return report.awakeBodies();
    }

    /** Returns the simulated vertices of those bodies. */
    public int getVertices() {
        return report.vertices();
    }

    /** Returns the tets of those bodies. */
    public int getTets() {
        return report.tets();
    }

    /** Returns the time of the whole step on the worker thread, mesh updates included. */
    public float getStepMillis() {
        return report.stepNanos() / 1e6f;
    }

    /** Returns the part of that time that the back end took, transfers included. */
    public float getSolveMillis() {
        return report.solveNanos() / 1e6f;
    }

    /** Returns the name of what ran the solver. */
    public String getDevice() {
        return usage.device();
    }

    /** Returns the number of OpenCL kernel launches. */
    public int getLaunches() {
        return usage.launches();
    }

    /** Returns the OpenCL memory that bodies use. */
    public long getDeviceBytes() {
        return usage.deviceBytes();
    }

    /** Returns one line, fit for a game's screen. */
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d of %d bodies awake (%d vertices), %.1f ms a step on %s",
                getAwakeBodies(),
                getBodies(),
                getVertices(),
                getStepMillis(),
                getDevice());
    }
}
