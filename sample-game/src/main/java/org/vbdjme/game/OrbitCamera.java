package org.vbdjme.game;

import com.jme3.app.state.AbstractAppState;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;

/** Circles a point, which may trail a spatial. It stands still while it is disabled. */
final class OrbitCamera extends AbstractAppState {
    private static final float FIELD_OF_VIEW_DEGREES = 36;
    /** How fast the point closes on the spatial, in 1/s. */
    private static final float FOLLOW_RATE = 12;

    private final Camera camera;
    private final Vector3f target = new Vector3f();
    private @Nullable Spatial followed;
    private float distance = 5;
    private float yaw;
    private float pitch = 0.27f;

    OrbitCamera(Camera camera) {
        this.camera = camera;
        camera.setFrustumPerspective(FIELD_OF_VIEW_DEGREES, (float) camera.getWidth() / camera.getHeight(), 0.2f, 200);
    }

    /** Looks at a fixed point from so many metres away. */
    void aim(Vector3f point, float metres) {
        target.set(point);
        distance = metres;
        followed = null;
    }

    /** Keeps a spatial in the middle of the view, from so many metres away. */
    void follow(Spatial spatial, float metres) {
        aim(Parts.bound(spatial).getCenter(), metres);
        followed = spatial;
    }

    /** Turns by angles in radians, and stays above the floor. */
    void orbit(float around, float up) {
        yaw += around;
        pitch = FastMath.clamp(pitch + up, 0.02f, 1.5f);
    }

    Ray sight() {
        return new Ray(camera.getLocation(), camera.getDirection());
    }

    void zoom(float factor) {
        distance = FastMath.clamp(distance * factor, 1.5f, 20);
    }

    @Override
    public void update(float tpf) {
        if (followed != null) {
            target.interpolateLocal(Parts.bound(followed).getCenter(), 1 - FastMath.exp(-FOLLOW_RATE * tpf));
        }
        float level = FastMath.cos(pitch);
        Vector3f back = new Vector3f(level * FastMath.sin(yaw), FastMath.sin(pitch), level * FastMath.cos(yaw));
        camera.setLocation(back.multLocal(distance).addLocal(target));
        camera.lookAt(target, Vector3f.UNIT_Y);
    }
}
