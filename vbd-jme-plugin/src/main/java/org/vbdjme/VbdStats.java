package org.vbdjme;

import java.util.Locale;
import org.vbdjme.backend.Traffic;
import org.vbdjme.sim.World;

/** What the last finished step did. It never changes: ask {@link VbdAppState#getStats} again for news. */
public final class VbdStats {
    static final VbdStats NONE = new VbdStats(World.Report.NONE, 0, 0, new KernelSwitch.Usage("none", 0, 0));

    private final World.Report report;
    private final long droppedSteps;
    private final long renderNanos;
    private final KernelSwitch.Usage usage;

    VbdStats(World.Report report, long droppedSteps, long renderNanos, KernelSwitch.Usage usage) {
        this.report = report;
        this.droppedSteps = droppedSteps;
        this.renderNanos = renderNanos;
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

    /** Returns the substeps that it took, which a {@link VbdAppState#setTimeBudget time budget} may have lowered. */
    public int getSubsteps() {
        return report.settings().substeps();
    }

    /** Returns the sweeps in each of them. */
    public int getIterations() {
        return report.settings().iterations();
    }

    /** Returns the time of the whole step on the worker thread, mesh updates included. */
    public float getStepMillis() {
        return report.times().total() / 1e6f;
    }

    /** Returns the part of that time that the back end took, transfers included. */
    public float getSolveMillis() {
        return report.times().solve() / 1e6f;
    }

    /** Returns the time of one phase. Together they make up {@link #getStepMillis}. */
    public float getMillis(StepPhase phase) {
        World.Times times = report.times();
        Traffic traffic = report.traffic();
        long nanos =
                switch (Require.present("phase", phase)) {
                    case SENSE -> times.sense();
                    case SEARCH -> times.search();
                    case PACK -> times.pack();
                    case UPLOAD -> traffic.uploadNanos();
                    case KERNELS -> times.solve() - traffic.uploadNanos() - traffic.downloadNanos();
                    case DOWNLOAD -> traffic.downloadNanos();
                    case CONCLUDE -> times.conclude();
                };
        return nanos / 1e6f;
    }

    /** Returns the render thread's own time in the last frame. Waiting for the worker, in lockstep, is not counted. */
    public float getRenderMillis() {
        return renderNanos / 1e6f;
    }

    /** Returns the bytes that went to the OpenCL device. */
    public long getUploadedBytes() {
        return report.traffic().uploadedBytes();
    }

    /** Returns the bytes that came back from it. */
    public long getDownloadedBytes() {
        return report.traffic().downloadedBytes();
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
