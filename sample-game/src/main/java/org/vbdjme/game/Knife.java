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

    private static final int TRAIL = 10;

    private final Camera camera;
    private final List<VbdThinControl> bodies = new ArrayList<>();
    private final List<Vector2f> stroke = new ArrayList<>();

    Knife(Camera camera, Spatial scene, Vector2f pixel) {
        this.camera = camera;
        stroke.add(pixel);
        scene.depthFirstTraversal(spatial -> {
            VbdThinControl body = spatial.getControl(VbdThinControl.class);
            if (body != null) {
                bodies.add(body);
            }
        });
    }

    void moveTo(Vector2f pixel) {
        Vector2f tip = stroke.get(stroke.size() - 1);
        if (pixel.distance(tip) < LEAST_PIXELS) {
            return;
        }
        Vector3f from = camera.getWorldCoordinates(tip, 0.9f), to = camera.getWorldCoordinates(pixel, 0.9f);
        bodies.forEach(body -> body.cutFromEye(camera.getLocation(), from, to));
        stroke.add(pixel);
    }

    List<Vector2f> trail() {
        return stroke.subList(Math.max(0, stroke.size() - TRAIL), stroke.size());
    }
}
