package org.vbdjme.game;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AbstractAppState;
import com.jme3.input.KeyInput;
import com.jme3.input.event.MouseMotionEvent;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.event.DefaultMouseListener;
import com.simsilica.lemur.event.MouseEventControl;
import java.util.ArrayList;
import java.util.List;
import org.vbdjme.game.levels.Levels;

/** The list of levels, for the mouse or for the arrows and Enter. */
final class Menu extends AbstractAppState {
    private final SimpleApplication game;
    private final Play play;
    private final Node layer = new Node("menu");
    private final Container card;
    private final List<Button> buttons = new ArrayList<>();
    private final Label goal = Look.text("", Look.QUIET);
    private int chosen;

    Menu(SimpleApplication game, Play play) {
        this.game = game;
        this.play = play;
        Label motto = Look.text("Physics puzzles, solved by vbd-jme", Look.QUIET);
        motto.setInsets(new Insets3f(0, 4, 14, 0));
        Label title = Look.heading("Jelly Isles", 56, Look.GOLD);
        title.setInsets(new Insets3f(12, 2, 0, 2));
        card = Look.card(Axis.Y, title, motto);
        Levels.ALL.forEach(level -> add(level.title(), () -> play.start(level)));
        add("Quit", game::stop);
        goal.setInsets(new Insets3f(10, 4, 0, 4));
        goal.setPreferredSize(new Vector3f(300, 56, 1));
        card.addChild(goal);
        layer.attachChild(card);
    }

    private void add(String words, Runnable action) {
        int index = buttons.size();
        Button button = card.addChild(Look.button(words, action));
        MouseEventControl.addListenersToSpatial(button, new DefaultMouseListener() {
            @Override
            public void mouseEntered(MouseMotionEvent event, Spatial target, Spatial capture) {
                chosen = index;
            }
        });
        buttons.add(button);
    }

    @Override
    public void update(float tpf) {
        Look.show(layer, game.getGuiNode(), play.isInMenu());
        if (!play.isInMenu()) {
            chosen = Math.max(
                    0,
                    Levels.ALL.stream()
                            .map(Level::id)
                            .toList()
                            .indexOf(play.level().id()));
            return;
        }
        chosen = Math.floorMod(chosen + play.keyboard.nudge(KeyInput.KEY_DOWN, KeyInput.KEY_UP), buttons.size());
        for (int i = 0; i < buttons.size(); i++) {
            Look.light(buttons.get(i), i == chosen);
        }
        for (int i = 0; i < Levels.ALL.size(); i++) {
            Level level = Levels.ALL.get(i);
            Look.write(buttons.get(i), (i + 1) + "  " + level.title() + (play.hasEverWon(level) ? "  *" : ""));
        }
        Look.write(goal, chosen < Levels.ALL.size() ? Levels.ALL.get(chosen).goal() : "");
        Look.place(card, Look.fit(layer, game.getCamera()), 0.04f, 0.5f);
        if (play.keyboard.wasPressed(KeyInput.KEY_RETURN)) {
            buttons.get(chosen).click();
        }
    }
}
