package org.vbdjme.game;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AbstractAppState;
import com.jme3.math.Vector2f;
import com.jme3.scene.Node;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vbdjme.Backend;
import org.vbdjme.VbdAppState;
import org.vbdjme.game.levels.Levels;

/** What is written over a level: its goal, hint and progress, the keys, the statistics, and how it has ended. */
final class Hud extends AbstractAppState {
    /** Numbers that changed every frame could not be read. */
    private static final long REFRESH_NANOS = 500_000_000;

    private final SimpleApplication game;
    private final Play play;
    private final Node layer = new Node("hud");
    private final Markers markers;

    private final Label title = Look.heading("", 30, Look.GOLD);
    private final Label goal = Look.text("", Look.CREAM), hint = Look.text("", Look.QUIET);
    private final Container brief = Look.card(Axis.Y, title, goal, hint);

    private final Label status = Look.text("", Look.CREAM);
    private final Container progress = Look.card(Axis.Y, status);

    private final Label statistics = Look.text("", Look.CREAM);
    private final Container readings = Look.card(Axis.Y, statistics);
    private long refreshed;

    private final Container keys = Look.card(Axis.X);
    private final List<Runnable> keyRefreshers = new ArrayList<>();

    private final Label verdict = Look.heading("", 48, Look.GOLD), reason = Look.text("", Look.CREAM);
    private final Button onward = Look.button("", this::goOn);
    private final Container banner = Look.card(Axis.Y, verdict, reason, onward);

    Hud(SimpleApplication game, Play play) {
        this.game = game;
        this.play = play;
        markers = new Markers(game.getCamera(), play);
        goal.setMaxWidth(620);
        hint.setMaxWidth(620);
        VbdAppState physics = play.physics;
        key("Esc", () -> "Menu", () -> false);
        key("R", () -> "Restart", () -> false);
        key("P", () -> "Pause", play::isPaused);
        key("T", () -> "Slow motion", play::isSlow);
        key("V", () -> "Debug view", physics::isDebugEnabled);
        key("I", () -> "Statistics", play::showsStatistics);
        key("B", () -> "Back end: " + (physics.getActiveBackend() == Backend.OPENCL ? "OpenCL" : "Java"), () -> false);
        key("Drag", () -> "Orbit", () -> false);
        key("Wheel", () -> "Zoom", () -> false);
        keys.setBackground(Look.rounded(Look.NAVY, 8, 5));
        List.of(verdict, reason, onward).forEach(line -> line.setTextHAlignment(HAlignment.Center));
        reason.setInsets(new Insets3f(2, 20, 10, 20));
        Look.light(onward, true);
        List.of(markers.node, brief, keys).forEach(layer::attachChild);
    }

    private void key(String name, Supplier<String> effect, BooleanSupplier on) {
        keys.addChild(Look.text(name, Look.GOLD)).setInsets(new Insets3f(0, 10, 0, 6));
        Label label = keys.addChild(Look.text("", Look.QUIET));
        label.setInsets(new Insets3f(0, 0, 0, 10));
        keyRefreshers.add(() -> {
            Look.write(label, effect.get());
            label.setColor(on.getAsBoolean() ? Look.CORAL : Look.QUIET);
        });
    }

    @Override
    public void update(float tpf) {
        Look.show(layer, game.getGuiNode(), !play.isInMenu());
        Look.write(title, play.level().title());
        Look.write(goal, play.level().goal());
        Look.write(hint, play.level().hint());
        keyRefreshers.forEach(Runnable::run);
        showProgress();
        showStatistics();
        showOutcome();

        Vector2f window = Look.fit(layer, game.getCamera());
        Look.place(brief, window, 0, 1);
        Look.place(progress, window, 1, 1);
        Look.place(keys, window, 0.5f, 0);
        Look.place(readings, window, 0, 0.08f);
        Look.place(banner, window, 0.5f, 0.1f);
        banner.move(0, 0, 5);
        markers.update(layer.getLocalScale().x);
    }

    private void showProgress() {
        float left = play.stage().secondsLeft();
        boolean timed = Float.isFinite(left) && play.stage().outcome() == null;
        String lines = Stream.of(
                        play.isPaused() ? "Paused" : "",
                        play.rules().status(),
                        timed ? (int) Math.ceil(left) + " s left" : "",
                        play.notice())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        Look.write(status, lines);
        Look.show(progress, layer, !lines.isEmpty());
    }

    private void showStatistics() {
        Look.show(readings, layer, play.showsStatistics());
        if (play.showsStatistics() && (refreshed == 0 || System.nanoTime() - refreshed > REFRESH_NANOS)) {
            refreshed = System.nanoTime();
            Look.write(
                    statistics,
                    Math.round(game.getTimer().getFrameRate()) + " frames a second\n" + play.physics.getStats());
        }
    }

    private void showOutcome() {
        Outcome outcome = play.stage().outcome();
        Look.show(banner, layer, outcome != null);
        if (outcome != null) {
            Look.write(verdict, outcome.won() ? "Solved!" : "Oh no!");
            verdict.setColor(outcome.won() ? Look.GOLD : Look.CORAL);
            Look.write(reason, outcome.reason());
            String next = Levels.after(play.level().id()).isPresent() ? "next level" : "menu";
            Look.write(onward, "Enter: " + (outcome.won() ? next : "try again"));
        }
    }

    private void goOn() {
        if (play.isWon()) {
            play.startNext();
        } else {
            play.start(play.level());
        }
    }
}
