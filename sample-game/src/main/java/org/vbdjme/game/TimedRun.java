package org.vbdjme.game;

import com.jme3.app.Application;
import com.jme3.app.state.AbstractAppState;
import com.jme3.app.state.AppStateManager;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Ends the game after some frames, and may save the last. */
final class TimedRun extends AbstractAppState {
    private final @Nullable Screenshot screenshot;
    private int framesLeft;
    private @Nullable Application game;

    TimedRun(int frames, @Nullable Screenshot screenshot) {
        this.framesLeft = frames;
        this.screenshot = screenshot;
    }

    @Override
    public void initialize(AppStateManager states, Application application) {
        super.initialize(states, application);
        game = application;
    }

    @Override
    public void update(float tpf) {
        framesLeft--;
        // Without a GPU, drawing takes far longer than solving, and only the last picture is wanted.
        boolean drawn = screenshot == null || framesLeft == 0;
        Objects.requireNonNull(game).getViewPort().setEnabled(drawn);
        game.getGuiViewPort().setEnabled(drawn);
    }

    @Override
    public void postRender() {
        if (framesLeft == 0 && game != null) {
            if (screenshot != null) {
                screenshot.take(game.getRenderer(), game.getCamera());
            }
            game.stop();
        }
    }
}
