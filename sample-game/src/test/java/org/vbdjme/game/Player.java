package org.vbdjme.game;

import com.jme3.app.ResetStatsState;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.app.state.AppStateManager;
import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.bullet.BulletAppState;
import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.event.KeyInputEvent;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import com.jme3.system.JmeSystem;
import com.jme3.system.NativeLibraryLoader;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.vbdjme.Backend;
import org.vbdjme.Pacing;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdBodyControl;
import org.vbdjme.minie.VbdMinieState;

/** Plays with the events that a keyboard and a mouse send, in frames of 1/60 s. */
final class Player implements AutoCloseable {
    static final AssetManager ASSETS = JmeSystem.newAssetManager(JmeSystem.getPlatformAssetConfigURL());

    static {
        Desktop.unpackNativesApart();
    }

    final Play play;

    /** Runs after each frame. */
    Runnable watcher = () -> {};

    private final SimpleApplication game;
    private final Runnable frame;
    private final Set<Integer> held = new HashSet<>();
    private Vector2f cursor = new Vector2f();

    Player(SimpleApplication game, Play play, Runnable frame) {
        this.game = game;
        this.play = play;
        this.frame = frame;
    }

    /** Starts a level with no window. */
    static Player of(Level level, Backend backend) {
        Logger.getLogger("com.jme3").setLevel(java.util.logging.Level.WARNING);
        NativeLibraryLoader.loadNativeLibrary("bulletjme", true);
        SimpleApplication game = new SimpleApplication(new AppState[0]) {
            {
                cam = new Camera(1280, 720);
                assetManager = ASSETS;
            }

            @Override
            public void simpleInitApp() {}
        };
        AppStateManager states = game.getStateManager();
        states.detach(states.getState(ResetStatsState.class));
        VbdAppState physics = new VbdAppState();
        physics.setBackend(backend);
        physics.setPacing(Pacing.LOCKSTEP);
        Spatial floor = Backdrop.floor(ASSETS);
        game.getRootNode().attachChild(floor);
        Play play = new Play(game, physics, floor, level);
        return new Player(game, play, () -> {
            float tpf = play.pace() / 60;
            states.update(tpf);
            game.getRootNode().updateLogicalState(tpf);
            game.getRootNode().updateGeometricState();
            states.render(null);
            states.postRender();
        });
    }

    @Override
    public void close() {
        AppStateManager states = game.getStateManager();
        Stream.of(VbdMinieState.class, BulletAppState.class, Play.class, VbdAppState.class)
                .map(states::getState)
                .filter(Objects::nonNull)
                .forEach(states::detach);
        states.update(0);
    }

    Stage stage() {
        return play.stage();
    }

    Vector3f where(String name) {
        return stage().find(name).getWorldTranslation().clone();
    }

    Vector3f velocityOf(String name) {
        return stage().find(name, VbdBodyControl.class).getVelocity(null);
    }

    void frames(int count) {
        for (int i = 0; i < count; i++) {
            frame.run();
            watcher.run();
        }
    }

    /** Plays on until something is true, or the level has ended, or a minute has gone. */
    void until(BooleanSupplier done, Runnable eachFrame) {
        for (int i = 0; i < 3600 && stage().outcome() == null && !done.getAsBoolean(); i++) {
            eachFrame.run();
            frames(1);
        }
    }

    void until(BooleanSupplier done) {
        until(done, () -> {});
    }

    void untilTheEnd() {
        until(() -> false);
    }

    void pause(float seconds) {
        float end = stage().seconds() + seconds;
        until(() -> stage().seconds() > end);
    }

    void tap(int key) {
        hold(key, true);
        hold(key, false);
        frames(1);
    }

    /** Holds the arrows that lead a way, and none along an axis on which it is within some slack. */
    void steer(float right, float up, float slack) {
        hold(KeyInput.KEY_RIGHT, right > slack);
        hold(KeyInput.KEY_LEFT, right < -slack);
        hold(KeyInput.KEY_UP, up > slack);
        hold(KeyInput.KEY_DOWN, up < -slack);
    }

    /** Strokes the mouse across the scene, in one frame. */
    void stroke(Vector3f from, Vector3f to) {
        pointAt(from);
        button(true);
        pointAt(to);
        button(false);
        frames(1);
    }

    /** Takes hold of the top of a thing, carries it through some points at 4 m/s, and lets go once it is steady. */
    void carry(String name, Vector3f... path) {
        BoundingBox box = Parts.bound(stage().find(name));
        Vector3f hand = box.getCenter().add(0, 0.7f * box.getYExtent(), 0);
        pointAt(hand);
        button(true);
        for (Vector3f point : path) {
            until(
                    () -> hand.distance(point) < 0.07f,
                    () -> pointAt(
                            hand.addLocal(point.subtract(hand).normalizeLocal().divideLocal(15))));
        }
        pause(0.8f);
        button(false);
    }

    private void hold(int key, boolean down) {
        if (down ? held.add(key) : held.remove(key)) {
            play.keyboard.onKeyEvent(new KeyInputEvent(key, '\0', down, false));
        }
    }

    private void pointAt(Vector3f point) {
        Vector3f pixel = game.getCamera().getScreenCoordinates(point);
        cursor = new Vector2f(pixel.x, pixel.y);
        play.pointer.onMouseMotionEvent(new MouseMotionEvent((int) cursor.x, (int) cursor.y, 0, 0, 0, 0));
    }

    private void button(boolean down) {
        play.pointer.onMouseButtonEvent(
                new MouseButtonEvent(MouseInput.BUTTON_LEFT, down, (int) cursor.x, (int) cursor.y));
    }
}
