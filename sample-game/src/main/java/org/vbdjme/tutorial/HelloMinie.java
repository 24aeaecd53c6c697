package org.vbdjme.tutorial;

import com.jme3.bullet.BulletAppState;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.minie.VbdMinieState;

/** One more state joins the plugin to Minie: its floor carries a jelly, and the jelly carries its crate. */
public class HelloMinie extends Tutorial {
    private final VbdSoftBodyControl softBody = new VbdSoftBodyControl();

    /** Opens the window. */
    public static void main(String[] args) {
        new HelloMinie().start();
    }

    @Override
    void build() {
        BulletAppState bullet = new BulletAppState();
        stateManager.attachAll(bullet, new VbdAppState(), new VbdMinieState());

        Geometry floor = addFloor();
        floor.addControl(new RigidBodyControl(0));
        bullet.getPhysicsSpace().add(floor);

        Geometry jelly = add("jelly", new Box(0.6f, 0.3f, 0.6f), ColorRGBA.Red);
        jelly.move(0, 0.3f, 0).addControl(softBody);

        Geometry crate = add("crate", new Box(0.25f, 0.25f, 0.25f), ColorRGBA.Brown);
        crate.move(0, 2, 0).addControl(new RigidBodyControl(60));
        bullet.getPhysicsSpace().add(crate);
    }

    @Override
    public void simpleUpdate(float tpf) {
        // The jelly is meshed in the background, and the crate must not fall until there is something to land on.
        stateManager.getState(BulletAppState.class).setEnabled(softBody.isReady());
    }
}
