package org.vbdjme.game;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.asset.AssetManager;
import com.jme3.input.KeyInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.system.AppSettings;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Backend;
import org.vbdjme.Pacing;
import org.vbdjme.VbdAppState;

/** The window, with one level in it. */
final class Game extends SimpleApplication {
    /** How long a driver gets to close the window before the game ends without it. */
    private static final long CLOSING_MILLIS = 10_000;

    private final Level level;
    private final VbdAppState physics = new VbdAppState();
    private final @Nullable TimedRun timedRun;
    private final CountDownLatch ending = new CountDownLatch(1);
    private volatile @Nullable Thread renderThread;
    private volatile @Nullable Throwable failure;
    private boolean windowOpen;

    Game(AssetManager assets, Level level, Backend backend, @Nullable TimedRun timedRun) {
        super(new AppState[0]);
        this.level = level;
        this.timedRun = timedRun;
        physics.setBackend(backend);
        if (timedRun != null) {
            physics.setPacing(Pacing.LOCKSTEP);
            setTimer(new FixedTimer());
        }
        AppSettings window = new AppSettings(true);
        window.setTitle("vbd-jme: " + level.id());
        window.setResolution(1280, 720);
        window.setResizable(true);
        window.setSamples(4);
        window.setGammaCorrection(true);
        window.setVSync(timedRun == null);
        window.setX11PlatformPreferred(Desktop.hasOnlyX11());
        window.setAudioRenderer(null);
        setSettings(window);
        setShowSettings(false);
        setPauseOnLostFocus(false);
        setAssetManager(assets);
    }

    /** Returns the window's settings, which can change until it opens. */
    AppSettings window() {
        return settings;
    }

    VbdAppState physics() {
        return physics;
    }

    /** Returns once the window has closed, or throws a {@link GameException} that says what closed it. */
    void play() throws InterruptedException {
        try {
            start();
        } catch (RuntimeException | LinkageError e) {
            // On macOS the whole game runs inside start.
            handleError("Cannot start", e);
        }
        ending.await();
        Thread closing = renderThread;
        if (closing != null && !closing.equals(Thread.currentThread())) {
            closing.join(CLOSING_MILLIS);
        }
        Throwable cause = failure;
        if (cause != null) {
            throw new GameException(GameException.describe(cause));
        }
    }

    @Override
    public void initialize() {
        windowOpen = true;
        super.initialize();
    }

    @Override
    public void simpleInitApp() {
        Backdrop.install(this);
        OrbitCamera camera = new OrbitCamera(cam);
        Stage stage = new Stage(assetManager, stateManager, rootNode, camera, physics);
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

    /** Keeps the first error for {@link #play}, where jME would log a stack trace and open a dialog. */
    @Override
    public void handleError(String message, @Nullable Throwable error) {
        if (failure == null) {
            Throwable cause = error == null ? new GameException(message) : error;
            failure = windowOpen ? cause : new GameException("Cannot open a window on the display", cause);
        }
        if (windowOpen) {
            stop();
        }
        end();
    }

    @Override
    public void destroy() {
        try {
            super.destroy();
        } finally {
            end();
        }
    }

    private void end() {
        renderThread = Thread.currentThread();
        ending.countDown();
    }
}
