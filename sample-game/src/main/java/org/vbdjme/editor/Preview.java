package org.vbdjme.editor;

import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.function.Consumer;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.game.SceneFile;

/** The copy of the scene that is drawn. Only this is ever simulated, so a reset has nothing to put back. */
final class Preview {
    enum State {
        STOPPED,
        PLAYING,
        PAUSED
    }

    private static final float STEP = 1 / 60f;

    /** To be attached where the scene is to be seen. */
    final Node stand = new Node("preview");

    private Node source = new Node();
    private Node shown = new Node();
    private State state = State.STOPPED;
    private int stepsOwed;

    /** Ends any run, and shows a scene at rest. */
    void show(Node scene) {
        source = scene;
        state = State.STOPPED;
        stepsOwed = 0;
        for (VbdControl control : Scenes.controls(newCopy())) {
            control.setEnabled(false);
            if (control instanceof VbdRopeControl rope) {
                Ropes.sketch(rope);
            }
        }
    }

    /** Takes a scene that differs from the last by one change. A run gets that change too, and goes on. */
    void tune(Node scene, Address changed, Consumer<Spatial> change) {
        if (state == State.STOPPED) {
            show(scene);
        } else {
            source = scene;
            change.accept(changed.in(shown));
        }
    }

    void playOrPause() {
        run(state == State.PLAYING ? State.PAUSED : State.PLAYING);
    }

    void step() {
        run(State.PAUSED);
        stepsOwed++;
    }

    void reset() {
        show(source);
    }

    /** Returns the seconds that the scene is to live through in a frame that has taken so many. */
    float advance(float seconds) {
        if (stepsOwed > 0) {
            stepsOwed--;
            return STEP;
        }
        return state == State.PLAYING ? seconds : 0;
    }

    State state() {
        return state;
    }

    boolean isRunning() {
        return state != State.STOPPED;
    }

    Node shown() {
        return shown;
    }

    private void run(State next) {
        if (state == State.STOPPED) {
            newCopy();
        }
        state = next;
    }

    private Node newCopy() {
        shown = SceneFile.copyToShow(source);
        stand.detachAllChildren();
        stand.attachChild(shown);
        return shown;
    }
}
