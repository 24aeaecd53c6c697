package org.vbdjme.game;

import com.jme3.asset.AssetManager;
import com.jme3.system.NanoTimer;
import com.simsilica.lemur.GuiGlobals;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Backend;
import org.vbdjme.Pacing;
import org.vbdjme.game.levels.Levels;

/** The game's window. */
final class Game extends Window {
    /** The solver takes at most four steps in a frame, and the rules must not run ahead of it. */
    private static final float LONGEST_FRAME = 4 / 60f;

    private final @Nullable Level first;
    private final @Nullable TimedRun timedRun;
    private @Nullable Play play;

    /** With no level, it opens on the menu. */
    Game(AssetManager assets, @Nullable Level first, Backend backend, @Nullable TimedRun timedRun) {
        super(assets, backend);
        this.first = first;
        this.timedRun = timedRun;
        if (timedRun == null) {
            setTimer(new PacedTimer());
        } else {
            physics().setPacing(Pacing.LOCKSTEP);
            setTimer(new FixedTimer());
        }
        window().setTitle("Jelly Isles, a vbd-jme game");
        window().setVSync(timedRun == null);
    }

    @Override
    public void simpleInitApp() {
        play = new Play(this, physics(), Backdrop.install(this), first == null ? Levels.BEHIND_MENU : first);
        if (first == null) {
            play.openMenu();
        }
        Look.install(this);
        stateManager.attachAll(new Hud(this, play), new Menu(this, play));
        if (timedRun == null) {
            // Esc opens the menu.
            inputManager.deleteMapping(INPUT_MAPPING_EXIT);
            inputManager.addRawInputListener(play.pointer);
            inputManager.addRawInputListener(play.keyboard);
        } else {
            // No input but Esc, so that a passing mouse cannot change the picture.
            GuiGlobals.getInstance().setCursorEventsEnabled(false, true);
            stateManager.attach(timedRun);
        }
    }

    Play state() {
        return Objects.requireNonNull(play);
    }

    /** Pause and slow motion change only the time that a frame is said to take. The solver and Minie follow that. */
    private final class PacedTimer extends NanoTimer {
        @Override
        public float getTimePerFrame() {
            return play == null ? 0 : play.pace() * Math.min(super.getTimePerFrame(), LONGEST_FRAME);
        }
    }
}
