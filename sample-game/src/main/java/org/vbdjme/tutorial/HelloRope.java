package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Box;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdRopeControl;

/** A rope, tied between two blocks, sags by its slack. */
public class HelloRope extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloRope().start();
    }

    @Override
    void build() {
        Geometry left = add("left", new Box(0.1f, 0.1f, 0.1f), ColorRGBA.Gray);
        left.move(-1.5f, 2, 0);
        Geometry right = add("right", new Box(0.1f, 0.1f, 0.1f), ColorRGBA.Gray);
        right.move(1.5f, 2, 0);
        // The Control makes the mesh.
        Geometry line = add("rope", new Mesh(), ColorRGBA.Orange);

        stateManager.attach(new VbdAppState());

        VbdRopeControl rope = new VbdRopeControl();
        rope.tieStart(left);
        rope.tieEnd(right);
        rope.setLength(4);
        rope.setRadius(0.025f);
        line.addControl(rope);
    }
}
