package org.vbdjme.game;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.asset.AssetManager;
import com.jme3.system.AppSettings;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Backend;
import org.vbdjme.VbdAppState;

/** What the game and the editor share: a window with a solver, whose failure becomes one line for the user. */
public abstract class Window extends SimpleApplication {
    /** How long a driver gets to close the window before the program ends without it. */
    private static final long CLOSING_MILLIS = 10_000;

    private final VbdAppState physics = new VbdAppState();
    private final CountDownLatch ending = new CountDownLatch(1);
    private volatile @Nullable Thread renderThread;
    private volatile @Nullable Throwable failure;
    private boolean windowOpen;

    /** Opens nothing yet. */
    protected Window(AssetManager assets, Backend backend) {
        super(new AppState[0]);
        physics.setBackend(backend);
        AppSettings window = new AppSettings(true);
        window.setResolution(1280, 720);
        window.setResizable(true);
        window.setSamples(4);
        window.setGammaCorrection(true);
        window.setX11PlatformPreferred(Desktop.hasOnlyX11());
        window.setAudioRenderer(null);
        setSettings(window);
        setShowSettings(false);
        setPauseOnLostFocus(false);
        setAssetManager(assets);
    }

    /** Returns the window's settings, which can change until it opens. */
    public final AppSettings window() {
        return settings;
    }

    /** Returns the solver's state, which a subclass attaches. */
    public final VbdAppState physics() {
        return physics;
    }

    /** Returns once the window has closed, or throws a {@link GameException} that says what closed it. */
    public void play() throws InterruptedException {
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
