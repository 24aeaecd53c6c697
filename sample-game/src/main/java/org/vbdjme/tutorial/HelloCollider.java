package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** The game moves a collider as it moves any spatial, and friction carries a jelly along. */
public class HelloCollider extends Tutorial {
    private final VbdSoftBodyControl jelly = new VbdSoftBodyControl();
    private final Node tray = new Node("tray");
    private float time;

    /** Opens the window. */
    public static void main(String[] args) {
        new HelloCollider().start();
    }

    @Override
    void build() {
        stateManager.attach(new VbdAppState());
        addCube("jelly", 0.5f, ColorRGBA.Red).move(-1.5f, 0.3f, 0).addControl(jelly);
        tray.attachChild(add("board", new Box(0.7f, 0.05f, 0.7f), ColorRGBA.Gray));
        rootNode.attachChild(tray.move(-1.5f, 0, 0));

        VbdColliderControl collider = new VbdColliderControl();
        collider.setFriction(1);
        tray.addControl(collider);
    }

    @Override
    public void simpleUpdate(float tpf) {
        // The jelly is meshed in the background, and must not be left behind meanwhile.
        if (jelly.isReady()) {
            time += tpf;
            tray.setLocalTranslation(-1.5f * FastMath.cos(time), 0, 0);
        }
    }
}
