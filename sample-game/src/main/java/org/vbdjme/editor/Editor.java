package org.vbdjme.editor;

import com.jme3.asset.AssetManager;
import com.jme3.system.NanoTimer;
import com.jme3.system.lwjgl.LwjglWindow;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.vbdjme.Backend;
import org.vbdjme.game.GameException;
import org.vbdjme.game.Window;

/** The editor's window. */
public final class Editor extends Window {
    private final Session session;
    private final Dialogs dialogs = new Dialogs();
    private final Filing filing;
    private @Nullable Desk desk;
    private String title = "";

    /**
     * Reads a scene, and opens no window yet. It throws a {@link GameException} if the file cannot be had.
     *
     * @param file the scene to open, a .j3o that is yet to be made, or null for an empty scene
     */
    public Editor(AssetManager assets, Backend backend, @Nullable Path file) {
        // A pause is in lockstep, where AUTO would hold the window until the kernels had compiled.
        super(assets, backend == Backend.AUTO ? Backend.JAVA : backend);
        session = new Session(assets);
        filing = new Filing(session, dialogs);
        if (file != null) {
            filing.startOn(file);
        }
        window().setTitle("vbd-jme editor");
        window().setVSync(true);
        setTimer(new SceneTimer(session.preview));
    }

    @Override
    public void play() throws InterruptedException {
        try {
            super.play();
        } catch (GameException failure) {
            throw new GameException(failure.getMessage() + rescue());
        }
    }

    @Override
    public void simpleInitApp() {
        // Esc cancels things here, and a slip of it must not quit.
        inputManager.deleteMapping(INPUT_MAPPING_EXIT);
        GLFW.glfwSetWindowSizeLimits(
                handle(), Screen.LEAST_WIDTH, Screen.LEAST_HEIGHT, GLFW.GLFW_DONT_CARE, GLFW.GLFW_DONT_CARE);
        desk = new Desk(this, session, filing, dialogs);
    }

    @Override
    public void simpleUpdate(float tpf) {
        if (desk != null) {
            desk.update();
        }
        if (!title.equals(filing.title())) {
            title = filing.title();
            context.setTitle("vbd-jme editor: " + title);
        }
    }

    /** The window's close button comes here. */
    @Override
    public void requestClose(boolean escape) {
        GLFW.glfwSetWindowShouldClose(handle(), false);
        dialogs.close();
        Field.finishTyping();
        filing.quit(this::stop);
    }

    Session session() {
        return session;
    }

    private long handle() {
        return ((LwjglWindow) context).getWindowHandle();
    }

    private String rescue() {
        try {
            Path spare = filing.rescue();
            return spare == null ? "" : " Your changes are in " + spare;
        } catch (IOException | GameException e) {
            return " Your changes could not be kept: " + e.getMessage();
        }
    }

    /** Gives the solver, and any animation, only the time that the preview is to live through. */
    private static final class SceneTimer extends NanoTimer {
        private final Preview preview;
        private float seconds;

        SceneTimer(Preview preview) {
            this.preview = preview;
        }

        @Override
        public void update() {
            super.update();
            seconds = preview.advance(super.getTimePerFrame());
        }

        @Override
        public float getTimePerFrame() {
            return seconds;
        }
    }
}
