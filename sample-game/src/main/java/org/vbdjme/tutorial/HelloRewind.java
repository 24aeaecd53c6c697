package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import java.util.ArrayDeque;
import java.util.Deque;
import org.vbdjme.Pacing;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdCapture;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdSoftBodyControl;

/** A jelly knocks a tower down. Then time runs backwards, and it all happens again. */
public class HelloRewind extends Tutorial {
    private static final int FRAMES = 120;

    private final VbdAppState physics = new VbdAppState();
    private final Deque<VbdCapture> past = new ArrayDeque<>();
    private boolean rewinding;

    /** Opens the window. */
    public static void main(String[] args) {
        new HelloRewind().start();
    }

    @Override
    void build() {
        physics.setPacing(Pacing.LOCKSTEP);
        stateManager.attach(physics);
        addFloor().addControl(new VbdColliderControl());
        for (int i = 0; i < 3; i++) {
            addCube("crate" + i, 0.4f, ColorRGBA.Orange)
                    .move(0, 0.2f + 0.4f * i, 0)
                    .addControl(new VbdRigidBodyControl(5));
        }
        VbdSoftBodyControl jelly = new VbdSoftBodyControl();
        jelly.setResolution(4);
        jelly.setVelocity(new Vector3f(3.5f, 2, 0));
        addCube("jelly", 0.4f, ColorRGBA.Red).move(-2, 1, 0).addControl(jelly);
    }

    @Override
    public void simpleUpdate(float tpf) {
        if (rewinding) {
            physics.restore(past.pop());
        } else {
            past.push(physics.capture());
        }
        rewinding = rewinding ? !past.isEmpty() : past.size() == FRAMES;
    }
}
