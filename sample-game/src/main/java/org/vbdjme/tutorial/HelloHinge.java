package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Box;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdJoint;
import org.vbdjme.VbdRigidBodyControl;

/** A hinged ramp falls open as far as its limit. */
public class HelloHinge extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloHinge().start();
    }

    @Override
    void build() {
        stateManager.attach(new VbdAppState());
        Spatial wall = add("wall", new Box(0.1f, 1, 0.5f), ColorRGBA.Gray).move(-0.85f, 1, 0);
        Spatial plank =
                add("ramp", new Box(0.75f, 0.03f, 0.4f), ColorRGBA.Brown).move(0, 1.5f, 0);

        VbdRigidBodyControl ramp = new VbdRigidBodyControl(20);
        plank.addControl(ramp);
        VbdJoint hinge = ramp.addHingeJoint(wall, new Vector3f(-0.75f, 0, 0), Vector3f.UNIT_Z);
        hinge.setLimits(-0.6f, 0); // radians
    }
}
