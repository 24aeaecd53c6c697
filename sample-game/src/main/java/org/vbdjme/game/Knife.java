package org.vbdjme.game;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.vbdjme.VbdThinControl;

/** One stroke of the mouse, which cuts whatever cloth or rope it is seen to cross. */
final class Knife {
    /** A shorter piece of the stroke would have no clear direction. */
    private static final float LEAST_PIXELS = 8;

    private final Camera camera;
    private final List<VbdThinControl> bodies = new ArrayList<>();
    private Vector2f tip;

    Knife(Camera camera, Spatial scene, Vector2f pixel) {
        this.camera = camera;
        tip = pixel;
        scene.depthFirstTraversal(spatial -> {
            VbdThinControl body = spatial.getControl(VbdThinControl.class);
            if (body != null) {
                bodies.add(body);
            }
        });
    }

    void moveTo(Vector2f pixel) {
        if (pixel.distance(tip) < LEAST_PIXELS) {
            return;
        }
        Vector3f from = camera.getWorldCoordinates(tip, 0.9f), to = camera.getWorldCoordinates(pixel, 0.9f);
        bodies.forEach(body -> body.cutFromEye(camera.getLocation(), from, to));
        tip = pixel;
    }
}
