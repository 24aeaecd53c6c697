package org.vbdjme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.vbdjme.testing.Drawn;
import org.vbdjme.testing.Scenes;

/** The three lines of the README in a real application, with jME's own loop, culling and shutdown. */
class ApplicationTest {
    @Test
    void aJellyLandsAndCanThenBeMovedToTheGui() throws Exception {
        CompletableFuture<Float> landed = new CompletableFuture<>();
        SimpleApplication application = new SimpleApplication(new AppState[0]) {
            private final Geometry cube = Scenes.cube(0, 0.5f, 0);
            private final VbdSoftBodyControl jelly = new VbdSoftBodyControl();
            private float lowest = Float.NaN;
            private int framesInGui;

            @Override
            public void simpleInitApp() {
                Geometry floor = new Geometry("floor", new Box(5, 0.5f, 5));
                rootNode.attachChild(floor.move(0, -0.5f, 0));
                rootNode.attachChild(cube);
                rootNode.setMaterial(new Material(assetManager, "Common/MatDefs/Misc/Unshaded.j3md"));

                stateManager.attach(new VbdAppState());
                cube.addControl(jelly);
                floor.addControl(new VbdColliderControl());
            }

            @Override
            public void simpleUpdate(float tpf) {
                if (jelly.isAsleep()) {
                    lowest = Drawn.min(cube).y;
                    guiNode.attachChild(cube);
                } else if (cube.getParent() == guiNode && ++framesInGui == 3) {
                    stop();
                }
            }

            /** A headless context draws nothing. This is the check with which drawing would begin. */
            @Override
            public void simpleRender(RenderManager renderManager) {
                rootNode.checkCulling(cam);
                guiNode.checkCulling(guiViewPort.getCamera());
            }

            @Override
            public void handleError(String message, Throwable cause) {
                landed.completeExceptionally(cause);
                stop();
            }

            @Override
            public void destroy() {
                super.destroy();
                landed.complete(lowest);
            }
        };
        AppSettings settings = new AppSettings(true);
        settings.setAudioRenderer(null);
        application.setSettings(settings);
        application.start(JmeContext.Type.Headless);
        try {
            assertEquals(0, landed.get(120, TimeUnit.SECONDS), 0.01f);
        } finally {
            application.stop();
        }
        // A build that is under way cannot be ended: see LifeCycleTest.
        assertFalse(Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().matches("vbd-(?!driver).*")));
    }
}
