package org.vbdjme;

import com.jme3.app.state.BaseAppState;
import com.jme3.math.Vector3f;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.Settings;

/** The settings of a {@link VbdAppState}, which outlive each world that it runs. */
abstract class TunableState extends BaseAppState {
    final RenderThread renderThread = new RenderThread();

    private final Vector3f gravity = new Vector3f(0, -9.81f, 0);
    private final Vector3f wind = new Vector3f();
    private float gustiness = 0.3f;
    private @Nullable Path kernelCache = CacheFolder.standard();
    private int threads = Math.min(8, Runtime.getRuntime().availableProcessors());
    private Pacing pacing = Pacing.REAL_TIME;
    private int substeps = Settings.DEFAULT.substeps();
    private int iterations = Settings.DEFAULT.iterations();
    private Integrator integrator = Integrator.BDF2;
    private boolean coarseStep = true;
    private float chebyshev;
    private float overRelaxation = 1;
    private boolean lineSearch;
    private float timeBudget = Float.POSITIVE_INFINITY;
    private float detailDistance = Float.POSITIVE_INFINITY;
    private boolean offscreenDetail = true;
    private float freezeDistance = Float.POSITIVE_INFINITY;

    /**
     * Sets the folder that keeps compiled kernels between runs, or none if it is null. The default is {@code vbd-jme}
     * in the user's cache folder. One that cannot be written is no error. Set it before the state is attached.
     */
    public void setKernelCache(@Nullable Path folder) {
        requireRenderThread();
        kernelCache = folder;
        configure();
    }

    /** Returns that folder, or null if there is none. */
    public @Nullable Path getKernelCache() {
        return kernelCache;
    }

    /**
     * Caps the threads that solve bodies and update their meshes, from 1 to 256. That includes those of an OpenCL
     * driver for CPUs. The default is one a core, up to 8. The number never changes a result.
     */
    public void setThreads(int threads) {
        requireRenderThread();
        this.threads = Require.between("threads", threads, 1, 256);
        configure();
    }

    /** Returns the cap on threads. */
    public int getThreads() {
        return threads;
    }

    /** Chooses whether frames wait for the solver; {@link Pacing#REAL_TIME} by default. */
    public void setPacing(Pacing pacing) {
        requireRenderThread();
        this.pacing = Require.present("pacing", pacing);
        configure();
    }

    /** Returns the pacing. */
    public Pacing getPacing() {
        return pacing;
    }

    /** Sets the substeps in a step, from 1 to 1000; 5 by default. More of them help fast impacts. */
    public void setSubsteps(int substeps) {
        requireRenderThread();
        this.substeps = Require.between("substeps", substeps, 1, 1000);
        configure();
    }

    /** Returns the substeps in a step. */
    public int getSubsteps() {
        return substeps;
    }

    /**
     * Sets the sweeps over the vertices in a substep, from 1 to 1000; 2 by default. They go in pairs with a coarse step
     * between, so even numbers do best. More of them help stiff and slender bodies.
     */
    public void setIterations(int iterations) {
        requireRenderThread();
        this.iterations = Require.between("iterations", iterations, 1, 1000);
        configure();
    }

    /** Returns the sweeps in a substep. */
    public int getIterations() {
        return iterations;
    }

    /** Sets the substeps and the iterations together; {@link Quality#MEDIUM} by default. */
    public void setQuality(Quality quality) {
        requireRenderThread();
        substeps = Require.present("quality", quality).substeps;
        iterations = quality.iterations;
        configure();
    }

    /**
     * Sets the milliseconds that a step may take on the worker thread, from 0.01 up; infinite by default. While steps
     * take longer, they get fewer iterations and then fewer substeps, down to 2 of each. Above 16.7 the world slows
     * before that helps. {@link Pacing#LOCKSTEP} ignores it.
     */
    public void setTimeBudget(float millis) {
        requireRenderThread();
        timeBudget = Require.between("timeBudget", millis, 0.01f, Float.POSITIVE_INFINITY);
        configure();
    }

    /** Returns the time budget. */
    public float getTimeBudget() {
        return timeBudget;
    }

    /**
     * Sets the metres from a camera, from 0.01 up, within which a body's meshes are bent in every step; infinite by
     * default. Beyond, they are bent in every second step, at twice as far in every third, and at least in every
     * eighth. The body is solved as ever, and its spatial moves in every frame.
     */
    public void setDetailDistance(float metres) {
        requireRenderThread();
        detailDistance = Require.between("detailDistance", metres, 0.01f, Float.POSITIVE_INFINITY);
        configure();
    }

    /** Returns the distance of full detail. */
    public float getDetailDistance() {
        return detailDistance;
    }

    /** Sets whether bodies that no main view shows keep their detail, the default, or are bent in every eighth step. */
    public void setOffscreenDetail(boolean offscreenDetail) {
        requireRenderThread();
        this.offscreenDetail = offscreenDetail;
        configure();
    }

    /** Returns whether unseen bodies keep their detail. */
    public boolean isOffscreenDetail() {
        return offscreenDetail;
    }

    /**
     * Sets the metres from a camera, from 0.01 up, within which bodies are solved; infinite by default. One that is a
     * tenth further off freezes, as if its Control were disabled. Results then depend on the cameras, even in lockstep.
     */
    public void setFreezeDistance(float metres) {
        requireRenderThread();
        freezeDistance = Require.between("freezeDistance", metres, 0.01f, Float.POSITIVE_INFINITY);
        configure();
    }

    /** Returns the distance within which bodies are solved. */
    public float getFreezeDistance() {
        return freezeDistance;
    }

    /** Chooses the integrator; {@link Integrator#BDF2} by default. A single sweep always uses implicit Euler. */
    public void setIntegrator(Integrator integrator) {
        requireRenderThread();
        this.integrator = Require.present("integrator", integrator);
        configure();
    }

    /** Returns the integrator that was asked for. */
    public Integrator getIntegrator() {
        return integrator;
    }

    /** Turns the coarse step on, the default, or off. Without it bodies need about ten times the sweeps. */
    public void setCoarseStep(boolean coarseStep) {
        requireRenderThread();
        this.coarseStep = coarseStep;
        configure();
    }

    /** Returns whether the coarse step is on. */
    public boolean isCoarseStep() {
        return coarseStep;
    }

    /**
     * Sets Chebyshev acceleration by its estimate of the share of the error that a pair of sweeps leaves, from 0 to
     * 0.99. The default, 0, is none. It needs 4 or more iterations, and is held back while they are few.
     */
    public void setChebyshev(float chebyshev) {
        requireRenderThread();
        this.chebyshev = Require.between("chebyshev", chebyshev, 0, 0.99f);
        configure();
    }

    /** Returns Chebyshev's estimate. */
    public float getChebyshev() {
        return chebyshev;
    }

    /**
     * Sets successive over-relaxation, from 1, the default and none, to 1.95; 1.7 suits slow sweeps. It needs 4 or more
     * iterations. Like Chebyshev's, it helps little beside the coarse step, and there makes cloth less accurate.
     */
    public void setOverRelaxation(float overRelaxation) {
        requireRenderThread();
        this.overRelaxation = Require.between("overRelaxation", overRelaxation, 1, 1.95f);
        configure();
    }

    /** Returns the over-relaxation. */
    public float getOverRelaxation() {
        return overRelaxation;
    }

    /** Makes each vertex in contact shorten its move until its energy falls. Off by default: others never need it. */
    public void setLineSearch(boolean lineSearch) {
        requireRenderThread();
        this.lineSearch = lineSearch;
        configure();
    }

    /** Returns whether the local line search is on. */
    public boolean isLineSearch() {
        return lineSearch;
    }

    /** Sets gravity, in m/s^2, from a copy of the vector; 9.81 along -Y by default. */
    public void setGravity(Vector3f gravity) {
        requireRenderThread();
        this.gravity.set(Require.finite("gravity", gravity));
        configure();
    }

    /** Returns gravity in a new vector. */
    public Vector3f getGravity() {
        return gravity.clone();
    }

    /** Returns gravity in {@code store}, or in a new vector if that is null. */
    public Vector3f getGravity(@Nullable Vector3f store) {
        return store == null ? getGravity() : store.set(gravity);
    }

    /** Sets the wind that cloth and ropes feel, in m/s; none by default. */
    public void setWind(Vector3f wind) {
        requireRenderThread();
        this.wind.set(Require.finite("wind", wind));
        configure();
    }

    /** Returns the wind in a new vector. */
    public Vector3f getWind() {
        return wind.clone();
    }

    /** Returns the wind in {@code store}, or in a new vector if that is null. */
    public Vector3f getWind(@Nullable Vector3f store) {
        return store == null ? getWind() : store.set(wind);
    }

    /** Sets the strength of gusts and eddies, as a share of the wind, from 0 to 1; 0.3 by default. */
    public void setGustiness(float gustiness) {
        requireRenderThread();
        this.gustiness = Require.between("gustiness", gustiness, 0, 1);
        configure();
    }

    /** Returns the strength of gusts. */
    public float getGustiness() {
        return gustiness;
    }

    /** Returns null unless the state is initialised. */
    abstract @Nullable Simulation simulation();

    final void requireRenderThread() {
        renderThread.require("The VbdAppState");
    }

    /** Hands every setting to the running world, if there is one. */
    final void configure() {
        Simulation simulation = simulation();
        if (simulation != null) {
            Settings settings = new Settings(
                    substeps,
                    iterations,
                    integrator == Integrator.BDF2,
                    coarseStep,
                    chebyshev,
                    lineSearch,
                    overRelaxation);
            simulation.configure(settings, timeBudget, pacing, gravity.clone(), threads);
            simulation.backend.setCache(kernelCache);
            simulation.detail.setRules(new Detail.Rules(detailDistance, offscreenDetail, freezeDistance));
            simulation.setWind(wind.clone(), gustiness);
        }
    }
}
