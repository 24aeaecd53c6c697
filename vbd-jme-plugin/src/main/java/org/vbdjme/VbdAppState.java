package org.vbdjme;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.opencl.Device;
import org.vbdjme.io.TetLoaders;
import org.vbdjme.sim.Settings;

/**
 * Runs every one of the plugin's Controls that it finds under the root node, or in a scene of a main viewport.
 *
 * <pre>{@code
 * stateManager.attach(new VbdAppState());
 * teapot.addControl(new VbdSoftBodyControl());
 * floor.addControl(new VbdColliderControl());
 * }</pre>
 *
 * <p>The solver takes fixed steps of 1/60 s on its own thread. Disabling the state pauses it, and detaching it gives
 * every model its rest shape back. Its properties can change at any time, from the render thread. A value out of range
 * throws an {@link IllegalArgumentException}.
 */
public class VbdAppState extends BaseAppState {
    private final Vector3f gravity = new Vector3f(0, -9.81f, 0);
    private final Vector3f wind = new Vector3f();
    private float gustiness = 0.3f;
    private Backend backend = Backend.AUTO;
    private String device = "";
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
    private boolean debugEnabled;
    private final ContactListeners contactListeners = new ContactListeners();

    private @Nullable Simulation simulation;
    private @Nullable DebugView debugView;
    private float frameTime;
    private boolean frameOpen;

    /** Makes a state with the default settings. It starts no thread until it is initialised. */
    public VbdAppState() {}

    /** Returns the names of this machine's OpenCL devices, of which there may be none. */
    public static List<String> listDevices() {
        try {
            return Device.all().stream().map(Device::name).toList();
        } catch (IllegalStateException noDriver) {
            return List.of();
        }
    }

    /**
     * Chooses what runs the solver; {@link Backend#AUTO} by default. If {@link Backend#OPENCL} cannot be had, this call
     * or the state's update throws an {@link IllegalStateException} that says why.
     */
    public void setBackend(Backend backend) {
        choose(Require.present("backend", backend), device);
    }

    /** Returns what was asked for. */
    public Backend getBackend() {
        return backend;
    }

    /**
     * Returns what runs the solver, or what was asked for while the state is not initialised. In real time, AUTO runs
     * in Java until the kernels have compiled.
     */
    public Backend getActiveBackend() {
        return simulation == null ? backend : simulation.backend.active();
    }

    /** Allows only the OpenCL devices with this in their name, in any letter case. The default, "", allows all. */
    public void setDevice(String device) {
        choose(backend, Require.present("device", device));
    }

    /** Returns the part of a name that a device must have. */
    public String getDevice() {
        return device;
    }

    /**
     * Sets the folder that keeps compiled kernels between runs, or none if it is null. The default is {@code vbd-jme}
     * in the user's cache folder. One that cannot be written is no error. Set it before the state is attached.
     */
    public void setKernelCache(@Nullable Path folder) {
        kernelCache = folder;
        configure();
    }

    /** Returns that folder, or null if there is none. */
    public @Nullable Path getKernelCache() {
        return kernelCache;
    }

    /**
     * Caps the Java threads that solve bodies and update their meshes, from 1 to 256. The default is one a core, up to
     * 8. The number never changes a result.
     */
    public void setThreads(int threads) {
        this.threads = Require.between("threads", threads, 1, 256);
        configure();
    }

    /** Returns the cap on threads. */
    public int getThreads() {
        return threads;
    }

    /** Chooses whether frames wait for the solver; {@link Pacing#REAL_TIME} by default. */
    public void setPacing(Pacing pacing) {
        this.pacing = Require.present("pacing", pacing);
        configure();
    }

    /** Returns the pacing. */
    public Pacing getPacing() {
        return pacing;
    }

    /** Sets the substeps in a step, from 1 to 1000; 5 by default. More of them help fast impacts. */
    public void setSubsteps(int substeps) {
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
        this.iterations = Require.between("iterations", iterations, 1, 1000);
        configure();
    }

    /** Returns the sweeps in a substep. */
    public int getIterations() {
        return iterations;
    }

    /** Sets the substeps and the iterations together; {@link Quality#MEDIUM} by default. */
    public void setQuality(Quality quality) {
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
        detailDistance = Require.between("detailDistance", metres, 0.01f, Float.POSITIVE_INFINITY);
        configure();
    }

    /** Returns the distance of full detail. */
    public float getDetailDistance() {
        return detailDistance;
    }

    /** Sets whether bodies that no main view shows keep their detail, the default, or are bent in every eighth step. */
    public void setOffscreenDetail(boolean offscreenDetail) {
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
        freezeDistance = Require.between("freezeDistance", metres, 0.01f, Float.POSITIVE_INFINITY);
        configure();
    }

    /** Returns the distance within which bodies are solved. */
    public float getFreezeDistance() {
        return freezeDistance;
    }

    /** Chooses the integrator; {@link Integrator#BDF2} by default. A single sweep always uses implicit Euler. */
    public void setIntegrator(Integrator integrator) {
        this.integrator = Require.present("integrator", integrator);
        configure();
    }

    /** Returns the integrator that was asked for. */
    public Integrator getIntegrator() {
        return integrator;
    }

    /** Turns the coarse step on, the default, or off. Without it bodies need about ten times the sweeps. */
    public void setCoarseStep(boolean coarseStep) {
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
        this.chebyshev = Require.between("chebyshev", chebyshev, 0, 0.99f);
        configure();
    }

    /** Returns Chebyshev's estimate. */
    public float getChebyshev() {
        return chebyshev;
    }

    /**
     * Sets successive over-relaxation, from 1, the default and none, to 1.95; 1.7 suits slow sweeps. It needs 4 or more
     * iterations. Like Chebyshev's, it helps little beside the coarse step.
     */
    public void setOverRelaxation(float overRelaxation) {
        this.overRelaxation = Require.between("overRelaxation", overRelaxation, 1, 1.95f);
        configure();
    }

    /** Returns the over-relaxation. */
    public float getOverRelaxation() {
        return overRelaxation;
    }

    /** Makes each vertex in contact shorten its move until its energy falls. Off by default: others never need it. */
    public void setLineSearch(boolean lineSearch) {
        this.lineSearch = lineSearch;
        configure();
    }

    /** Returns whether the local line search is on. */
    public boolean isLineSearch() {
        return lineSearch;
    }

    /** Sets gravity, in m/s^2, from a copy of the vector; 9.81 along -Y by default. */
    public void setGravity(Vector3f gravity) {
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
        this.gustiness = Require.between("gustiness", gustiness, 0, 1);
        configure();
    }

    /** Returns the strength of gusts. */
    public float getGustiness() {
        return gustiness;
    }

    /**
     * Returns why the whole solver has stopped, or null if it has not. A single body's fault is its Control's to tell.
     */
    public @Nullable Throwable getFailure() {
        return simulation == null ? null : simulation.failure();
    }

    /** Returns what the last finished step did. */
    public VbdStats getStats() {
        return simulation == null ? VbdStats.NONE : simulation.stats();
    }

    /**
     * Draws what the solver has over the main view: bodies' edges in green, or blue while they sleep, pins
     * in magenta, colliders in orange and contacts in red. It is off by default, and then costs nothing.
     */
    public void setDebugEnabled(boolean debugEnabled) {
        this.debugEnabled = debugEnabled;
        updateDebugView();
    }

    /** Returns whether the debug view is on. */
    public boolean isDebugEnabled() {
        return debugEnabled;
    }

    /** Adds a listener for all contacts. It hears of each pair once, as one of the pair's bodies feels it. */
    public void addContactListener(VbdContactListener listener) {
        contactListeners.add(listener);
    }

    /** Removes a listener, which hears no more. */
    public void removeContactListener(VbdContactListener listener) {
        contactListeners.remove(listener);
    }

    /** The same as {@link #castRay(Ray, int)}, for bodies in any group. */
    public @Nullable RayHit castRay(Ray ray) {
        return castRay(ray, VbdControl.ALL_GROUPS);
    }

    /**
     * Returns where a world ray first meets a body, within the ray's limit, or null if it meets none. Like every query,
     * it sees the bodies that are ready, as they are drawn, and no colliders. Triangles are hit from either side.
     *
     * @param mask the collision groups to look in
     */
    public @Nullable RayHit castRay(Ray ray, int mask) {
        List<RayHit> hits = Queries.cast(links(), ray, mask, true);
        return hits.isEmpty() ? null : hits.get(0);
    }

    /** The same as {@link #castRayAll(Ray, int)}, for bodies in any group. */
    public List<RayHit> castRayAll(Ray ray) {
        return castRayAll(ray, VbdControl.ALL_GROUPS);
    }

    /** Returns the first hit on each body of some groups that a world ray meets, nearest first, in a new list. */
    public List<RayHit> castRayAll(Ray ray, int mask) {
        return Queries.cast(links(), ray, mask, false);
    }

    /** The same as {@link #findOverlapping(BoundingVolume, int)}, for bodies in any group. */
    public List<VbdDeformableControl> findOverlapping(BoundingVolume volume) {
        return findOverlapping(volume, VbdControl.ALL_GROUPS);
    }

    /** The same as {@link #findBodies(BoundingVolume, int)}, for the bodies that bend. */
    public List<VbdDeformableControl> findOverlapping(BoundingVolume volume, int mask) {
        return Queries.deformables(findBodies(volume, mask));
    }

    /** The same as {@link #findBodies(BoundingVolume, int)}, for bodies in any group. */
    public List<VbdBodyControl> findBodies(BoundingVolume volume) {
        return findBodies(volume, VbdControl.ALL_GROUPS);
    }

    /**
     * Returns, in a new list, the bodies that have a point in a volume. The inside of a solid or a rope counts, but not
     * that of a closed cloth.
     *
     * @param volume a {@code BoundingSphere} or a {@code BoundingBox}, in world space
     * @param mask the collision groups to look in
     */
    public List<VbdBodyControl> findBodies(BoundingVolume volume, int mask) {
        return Queries.overlapping(links(), volume, mask);
    }

    @Override
    protected void initialize(Application application) {
        if (application.getAssetManager() != null) {
            TetLoaders.register(application.getAssetManager());
        }
        Simulation started = new Simulation(application);
        simulation = started;
        try {
            updateDebugView();
            configure();
            started.backend.request(backend, device, threads);
            started.backend.poll(pacing == Pacing.LOCKSTEP);
        } catch (RuntimeException e) {
            cleanup(application);
            throw e;
        }
    }

    @Override
    public void update(float tpf) {
        // An application that draws nothing may never call render.
        endFrame();
        if (simulation != null) {
            simulation.publish(tpf);
            simulation.contacts.publish(contactListeners);
            if (debugView != null) {
                debugView.publish();
            }
            frameTime = tpf;
            frameOpen = true;
        }
    }

    @Override
    public void render(RenderManager renderManager) {
        endFrame();
    }

    @Override
    protected void cleanup(Application application) {
        if (simulation != null) {
            Contacts contacts = simulation.contacts;
            simulation.close();
            simulation = null;
            frameOpen = false;
            updateDebugView();
            // With the bodies gone, every contact ends.
            contacts.publish(contactListeners);
        }
    }

    @Override
    protected void onEnable() {
        // Frames feed the solver, and a disabled state gets none.
    }

    @Override
    protected void onDisable() {
        // The steps under way finish, and are shown when the state is enabled again.
    }

    /** Returns null unless the state is initialised. */
    @Nullable
    Simulation simulation() {
        return simulation;
    }

    private List<Link> links() {
        return simulation == null ? List.of() : simulation.links();
    }

    private void endFrame() {
        if (frameOpen && simulation != null) {
            frameOpen = false;
            simulation.contacts.setWanted(debugView != null || !contactListeners.isEmpty());
            simulation.submit(frameTime);
            if (debugView != null) {
                debugView.submit();
            }
        }
    }

    private void updateDebugView() {
        if (debugEnabled && simulation != null) {
            debugView = debugView == null ? DebugView.open(getApplication(), simulation) : debugView;
        } else if (debugView != null) {
            debugView.close();
            debugView = null;
        }
    }

    private void choose(Backend nextBackend, String nextDevice) {
        if (simulation != null && (nextBackend != backend || !nextDevice.equals(device))) {
            simulation.backend.request(nextBackend, nextDevice, threads);
        }
        backend = nextBackend;
        device = nextDevice;
    }

    private void configure() {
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
