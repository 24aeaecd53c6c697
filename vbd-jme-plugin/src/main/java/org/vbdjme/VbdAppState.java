package org.vbdjme;

import com.jme3.app.Application;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Ray;
import com.jme3.renderer.RenderManager;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.opencl.Device;
import org.vbdjme.io.TetLoaders;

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
 * every model its rest shape back. Its properties can change at any time. A value out of range throws an
 * {@link IllegalArgumentException}. While it runs, a setter or a query that is called from any thread but the render
 * thread throws an {@link IllegalStateException}.
 */
public class VbdAppState extends TunableState {
    private Backend backend = Backend.AUTO;
    private String device = "";
    private boolean debugEnabled;
    private final ContactListeners contactListeners = new ContactListeners();
    private final Listeners<VbdFallbackListener> fallbackListeners = new Listeners<>(VbdFallbackListener.class);

    private @Nullable Simulation simulation;
    private @Nullable DebugView debugView;
    private float frameTime;
    private boolean frameOpen;
    /** Whether the state's own part of a frame is under way, which may call the game's listeners. */
    private boolean busy;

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
     * Chooses what runs the solver; {@link Backend#AUTO} by default. If {@link Backend#OPENCL} cannot be had, or fails
     * later, this call or the state's next frame throws an {@link IllegalStateException} that says why. A game that
     * catches it loses nothing: the bodies go on in Java.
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

    /** Adds a listener that hears when AUTO falls back to Java. To hear of a missing driver, add it before a frame. */
    public void addFallbackListener(VbdFallbackListener listener) {
        fallbackListeners.add(listener);
    }

    /** Removes a listener, which hears no more. */
    public void removeFallbackListener(VbdFallbackListener listener) {
        fallbackListeners.remove(listener);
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
     * Returns why the whole solver has stopped, or null if it has not. A single body's fault is its Control's to tell.
     */
    public @Nullable Throwable getFailure() {
        return simulation == null ? null : simulation.failure();
    }

    /** Returns what the last finished step did. In lockstep, a step counts once a frame has waited for it. */
    public VbdStats getStats() {
        return simulation == null ? VbdStats.NONE : simulation.stats();
    }

    /**
     * Draws what the solver has over the main view: bodies' edges in green, or blue while they sleep, pins
     * in magenta, colliders in orange and contacts in red. It is off by default, and then costs nothing.
     */
    public void setDebugEnabled(boolean debugEnabled) {
        requireRenderThread();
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

    /**
     * Returns the world as it is, for {@link #restore}. It waits for the steps under way, and does not change the run.
     *
     * @throws IllegalStateException if the state is not running, or if one of its listeners calls this
     */
    public VbdCapture capture() {
        return captures().take(this, frameTime);
    }

    /**
     * Puts the world back at once, so that the rest of this frame stands for the rest of the captured one. In
     * {@link Pacing#LOCKSTEP} the same calls and tpfs then give the same bits.
     *
     * <p>Bodies go back with their meshes and their spatials' local transforms. So do all Controls' properties, pins,
     * joints and glue, and gravity and the wind. The rest is the game's to put back in the same frame: which spatials
     * are attached, and where colliders, anchors and Minie's objects are. Listeners stay, and hear nothing of it.
     *
     * @throws IllegalArgumentException if the capture is of another state, or from before this one was last detached
     * @throws IllegalStateException if the state is not running, or if one of its listeners calls this
     */
    public void restore(VbdCapture capture) {
        captures().restore(this, Require.present("capture", capture));
        frameTime = capture.frameTime;
    }

    @Override
    protected void initialize(Application application) {
        if (application.getAssetManager() != null) {
            TetLoaders.register(application.getAssetManager());
        }
        try {
            Simulation started = open(application);
            started.backend.request(backend, device, getThreads());
            started.backend.poll(getPacing() == Pacing.LOCKSTEP);
        } catch (RuntimeException e) {
            cleanup(application);
            throw e;
        }
    }

    @Override
    public void update(float tpf) {
        renderThread.adopt();
        // An application that draws nothing may never call render.
        endFrame();
        if (simulation != null) {
            busy = true;
            try {
                simulation.publish(tpf);
                simulation.contacts.publish(contactListeners);
            } finally {
                busy = false;
            }
            Salvage salvage = simulation.noticeFailure();
            if (salvage != null) {
                cleanup(getApplication());
                open(getApplication()).resume(salvage, backend);
            }
            if (debugView != null) {
                debugView.publish();
            }
            frameTime = tpf;
            frameOpen = true;
            simulation.backend.tell(fallbackListeners);
        }
    }

    @Override
    public void render(RenderManager renderManager) {
        endFrame();
    }

    @Override
    protected void cleanup(Application application) {
        if (simulation != null) {
            renderThread.adopt();
            Contacts contacts = simulation.contacts;
            simulation.close();
            simulation = null;
            frameOpen = false;
            updateDebugView();
            // With the bodies gone, every contact ends.
            contacts.publish(contactListeners);
        }
        renderThread.release();
    }

    @Override
    protected void onEnable() {
        // Frames feed the solver, and a disabled state gets none.
    }

    @Override
    protected void onDisable() {
        // The steps under way finish, and are shown when the state is enabled again.
    }

    @Override
    @Nullable
    Simulation simulation() {
        return simulation;
    }

    private Simulation open(Application application) {
        renderThread.adopt();
        Simulation opened = new Simulation(application, renderThread);
        simulation = opened;
        updateDebugView();
        configure();
        return opened;
    }

    private Captures captures() {
        requireRenderThread();
        if (simulation == null) {
            throw new IllegalStateException("the VbdAppState has no world until it is attached and initialised");
        }
        if (busy) {
            throw new IllegalStateException(
                    "a listener cannot capture or restore the world: do that in the next simpleUpdate, or enqueue it");
        }
        return simulation.captures;
    }

    private List<Link> links() {
        requireRenderThread();
        return simulation == null ? List.of() : simulation.links();
    }

    private void endFrame() {
        if (frameOpen && simulation != null) {
            frameOpen = false;
            simulation.contacts.setWanted(debugView != null || !contactListeners.isEmpty());
            busy = true;
            try {
                simulation.submit(frameTime);
            } finally {
                busy = false;
            }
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
        requireRenderThread();
        if (simulation != null && (nextBackend != backend || !nextDevice.equals(device))) {
            simulation.backend.request(nextBackend, nextDevice, getThreads());
        }
        backend = nextBackend;
        device = nextDevice;
    }
}
