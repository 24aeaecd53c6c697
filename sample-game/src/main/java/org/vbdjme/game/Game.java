package org.vbdjme.game;

import com.jme3.asset.AssetManager;
import com.jme3.input.KeyInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Backend;
import org.vbdjme.Pacing;
import org.vbdjme.VbdAppState;

/** The window, with one level in it. */
final class Game extends Window {
    private final Level level;
    private final @Nullable TimedRun timedRun;

    Game(AssetManager assets, Level level, Backend backend, @Nullable TimedRun timedRun) {
        super(assets, backend);
        this.level = level;
        this.timedRun = timedRun;
        if (timedRun != null) {
            physics().setPacing(Pacing.LOCKSTEP);
            setTimer(new FixedTimer());
        }
        window().setTitle("vbd-jme: " + level.id());
        window().setVSync(timedRun == null);
    }

    @Override
    public void simpleInitApp() {
        VbdAppState physics = physics();
        Spatial floor = Backdrop.install(this);
        OrbitCamera camera = new OrbitCamera(cam);
        Stage stage = new Stage(assetManager, stateManager, rootNode, floor, camera, physics);
        Pointer pointer = new Pointer(cam, stage, camera);
        stage.show(level);
        stateManager.attachAll(physics, stage, camera, new Hud(this, stage, physics, timedRun == null));
        if (timedRun != null) {
            // No input but Esc, so that a passing mouse cannot change the picture.
            stateManager.attach(timedRun);
            return;
        }
        inputManager.addRawInputListener(pointer);
        inputManager.addRawInputListener(stage.keyboard());
        ActionListener restart = (name, pressed, tpf) -> {
            if (pressed) {
                pointer.letGo();
                stage.show(level);
            }
        };
        inputManager.addMapping("restart", new KeyTrigger(KeyInput.KEY_R));
        inputManager.addListener(restart, "restart");
        ActionListener debug = (name, pressed, tpf) -> physics.setDebugEnabled(physics.isDebugEnabled() != pressed);
        inputManager.addMapping("debug", new KeyTrigger(KeyInput.KEY_V));
        inputManager.addListener(debug, "debug");
    }
}
