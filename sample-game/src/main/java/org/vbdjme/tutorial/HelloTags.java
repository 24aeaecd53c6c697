package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Sphere;
import org.vbdjme.VbdAppState;

/** User data alone makes a body and a collider, as it does when an editor has set it. */
public class HelloTags extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloTags().start();
    }

    @Override
    void build() {
        Spatial ground = addFloor();
        Spatial ball = add("ball", new Sphere(16, 24, 0.4f), ColorRGBA.Green).move(0, 1.5f, 0);

        stateManager.attach(new VbdAppState());
        ground.setUserData("vbd", "collider");
        ball.setUserData("vbd", "soft");
        ball.setUserData("vbd.preset", "foam");
        ball.setUserData("vbd.density", 40);
    }
}
