package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdRigidBodyControl;

/** A ball swings on a chain, which does not stretch although the ball weighs as much as a thousand links. */
public class HelloChain extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloChain().start();
    }

    @Override
    void build() {
        Geometry ball = add("ball", new Sphere(16, 24, 0.25f), ColorRGBA.Red);
        ball.move(2.05f, 2.3f, 0);
        // The chain is made of copies.
        Geometry ring = add("ring", new Torus(16, 8, 0.015f, 0.06f), ColorRGBA.LightGray);
        ring.removeFromParent();

        stateManager.attach(new VbdAppState());
        ball.addControl(new VbdRigidBodyControl(1000));
        VbdChainControl chain = VbdChainControl.lay(ring, new Vector3f(0, 2.3f, 0), new Vector3f(1.8f, 2.3f, 0));
        chain.tieEnd(ball);
        rootNode.attachChild(chain.getSpatial());
    }
}
