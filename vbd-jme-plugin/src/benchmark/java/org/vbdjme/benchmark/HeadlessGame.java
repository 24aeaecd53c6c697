package org.vbdjme.benchmark;

import com.jme3.app.ResetStatsState;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.ClasspathLocator;
import com.jme3.material.plugins.J3MLoader;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import com.jme3.system.NullRenderer;
import org.vbdjme.Backend;
import org.vbdjme.Pacing;
import org.vbdjme.VbdAppState;

/** An application with no window and no thread, whose frames run in jME's order when they are asked for. */
public final class HeadlessGame extends SimpleApplication implements AutoCloseable {
    public static final float FRAME = 1f / 60;

    public final VbdAppState physics = new VbdAppState();

    /** Attaches the state, in lockstep. */
    public HeadlessGame(Backend backend) {
        super(new AppState[0]);
        // It needs a renderer.
        stateManager.detach(stateManager.getState(ResetStatsState.class));
        assetManager = new DesktopAssetManager(false);
        physics.setBackend(backend);
        physics.setPacing(Pacing.LOCKSTEP);
        stateManager.attach(physics);
    }

    /** Adds jME's own materials, a camera and a main view, whose renderer draws nothing. */
    public void addView() {
        assetManager.registerLocator("/", ClasspathLocator.class);
        assetManager.registerLoader(J3MLoader.class, "j3md");
        cam = new Camera(640, 480);
        renderManager = new RenderManager(new NullRenderer());
        viewPort = renderManager.createMainView("main", cam);
        viewPort.attachScene(rootNode);
    }

    /** Puts a spatial in the scene with a control, and returns the control. */
    public <T extends Control> T add(Spatial spatial, T control) {
        spatial.addControl(control);
        rootNode.attachChild(spatial);
        return control;
    }

    /** Runs frames of 1/60 s. A step is drawn in the frame after the one that begins it. */
    public void run(int frames) {
        for (int i = 0; i < frames; i++) {
            frame(FRAME, () -> {});
        }
    }

    /** Runs one frame, with the game's own logic where {@code simpleUpdate} would be. */
    public void frame(float tpf, Runnable logic) {
        stateManager.update(tpf);
        logic.run();
        rootNode.updateLogicalState(tpf);
        rootNode.updateGeometricState();
        stateManager.render(null);
        stateManager.postRender();
    }

    @Override
    public void simpleInitApp() {}

    @Override
    public void close() {
        stateManager.detach(physics);
        stateManager.update(0);
    }
}
