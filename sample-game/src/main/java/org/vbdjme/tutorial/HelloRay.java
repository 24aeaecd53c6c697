package org.vbdjme.tutorial;

import com.jme3.input.KeyInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import org.vbdjme.RayHit;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** Space shoots a ray from the camera, and pokes the body that it hits. */
public class HelloRay extends Tutorial {
    private final VbdAppState physics = new VbdAppState();

    /** Opens the window. */
    public static void main(String[] args) {
        new HelloRay().start();
    }

    @Override
    void build() {
        stateManager.attach(physics);
        addFloor().addControl(new VbdColliderControl());
        addCube("jelly", 1, ColorRGBA.Red).move(0, 0.5f, 0).addControl(new VbdSoftBodyControl());

        ActionListener trigger = (name, pressed, tpf) -> {
            if (pressed) {
                shoot();
            }
        };
        inputManager.addMapping("shoot", new KeyTrigger(KeyInput.KEY_SPACE));
        inputManager.addListener(trigger, "shoot");
    }

    void shoot() {
        RayHit hit = physics.castRay(new Ray(cam.getLocation(), cam.getDirection()));
        if (hit != null) {
            // In N s: enough to give the whole body 1 m/s.
            Vector3f impulse = cam.getDirection().mult(hit.getBody().getMass());
            hit.getBody().applyImpulse(impulse, hit.getPoint());
        }
    }
}
