package org.vbdjme;

import com.jme3.app.Application;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.NullComparator;
import com.jme3.renderer.queue.RenderQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.DebugScene;
import org.vbdjme.sim.Sketch;

/** Draws what the solver has over the game's picture. It has a viewport of its own, so the scene is untouched. */
final class DebugView implements AutoCloseable {
    /** The length with which a contact's normal is drawn, in metres. */
    private static final float NORMAL = 0.25f;

    private final Application application;
    private final Simulation simulation;
    private final DebugScene scene;
    private final ViewPort view;
    private final AtomicReference<@Nullable Sketch> delivered = new AtomicReference<>();
    private boolean ordered;

    private DebugView(Application application, Simulation simulation) {
        this.application = application;
        this.simulation = simulation;
        scene = new DebugScene(application.getAssetManager());
        view = application.getRenderManager().createMainView("vbd debug", application.getCamera());
        // With no depth test, the scene's own order decides what is on top.
        view.getQueue().setGeometryComparator(RenderQueue.Bucket.Opaque, new NullComparator());
        view.attachScene(scene.root);
        scene.root.updateGeometricState();
    }

    /** Returns null for an application that cannot draw. */
    static @Nullable DebugView open(Application application, Simulation simulation) {
        RenderManager renderManager = application.getRenderManager();
        return renderManager == null || application.getViewPort() == null
                ? null
                : new DebugView(application, simulation);
    }

    /** Shows the newest sketch, and the contacts. */
    void publish() {
        Sketch sketch = delivered.getAndSet(null);
        if (sketch != null) {
            ordered = false;
            scene.show(sketch);
        }
        List<Vector3f> ends = new ArrayList<>();
        for (ContactPair pair : simulation.contacts.pairs()) {
            ends.add(pair.point);
            ends.add(pair.normal.mult(NORMAL).addLocal(pair.point));
        }
        scene.showContacts(ends);
        scene.root.updateGeometricState();
    }

    /** Has the worker make a sketch after the steps that it has been given, unless it still owes one. */
    void submit() {
        view.setEnabled(application.getViewPort().isEnabled());
        if (!ordered) {
            ordered = true;
            simulation.post(world -> delivered.set(Sketch.of(world)));
        }
    }

    @Override
    public void close() {
        application.getRenderManager().removeMainView(view);
    }
}
