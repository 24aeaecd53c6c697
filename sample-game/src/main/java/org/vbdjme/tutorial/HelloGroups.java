package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.shape.Box;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdControl;
import org.vbdjme.VbdRigidBodyControl;

/** A sieve stops one cube, and its mask lets the other fall through. */
public class HelloGroups extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloGroups().start();
    }

    @Override
    void build() {
        stateManager.attach(new VbdAppState());
        addFloor().addControl(new VbdColliderControl());
        VbdColliderControl sieve = new VbdColliderControl();
        add("sieve", new Box(1.2f, 0.02f, 0.5f), ColorRGBA.White).move(0, 1, 0).addControl(sieve);
        addCube("rock", 0.4f, ColorRGBA.Brown).move(-0.5f, 1.6f, 0).addControl(new VbdRigidBodyControl());
        VbdRigidBodyControl scrap = new VbdRigidBodyControl();
        addCube("scrap", 0.4f, ColorRGBA.Orange).move(0.5f, 1.6f, 0).addControl(scrap);

        int debris = 1 << 1;
        scrap.setCollisionGroups(debris);
        sieve.setCollisionMask(VbdControl.ALL_GROUPS & ~debris); // it stops all but debris
    }
}
