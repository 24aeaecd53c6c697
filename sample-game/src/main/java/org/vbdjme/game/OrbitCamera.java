package org.vbdjme.game;

import com.jme3.app.state.AbstractAppState;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.FastMath;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import org.jspecify.annotations.Nullable;

/** Circles a point, which may trail a spatial. It stands still while it is disabled. */
public final class OrbitCamera extends AbstractAppState {
    private static final float FIELD_OF_VIEW_DEGREES = 36;
    /** How fast the point closes on the spatial, in 1/s. */
    private static final float FOLLOW_RATE = 12;

    private static final float RADIANS_A_PIXEL = 0.005f;
    /** One notch of a wheel is 120 units. */
    private static final float ZOOM_A_WHEEL_UNIT = 0.001f;
    /** How much larger the picture is than a box that it frames. */
    private static final float MARGIN = 1.25f;

    private final Camera camera;
    private final Vector3f target = new Vector3f();
    private @Nullable Spatial followed;
    private float distance = 5;
    /** How large the scene is, against a level of some ten metres. The zoom's limits grow with it. */
    private float scale = 1;

    private float yaw;
    private float pitch = 0.27f;

    /** Takes over a camera. */
    public OrbitCamera(Camera camera) {
        this.camera = camera;
        setScale(1);
    }

    /** Looks at a fixed point from so many metres away. */
    public void aim(Vector3f point, float metres) {
        target.set(point);
        distance = metres;
        followed = null;
    }

    /** Looks at a fixed point from another. */
    void look(Vector3f eye, Vector3f point) {
        Vector3f back = eye.subtract(point);
        aim(point, back.length());
        yaw = FastMath.atan2(back.x, back.z);
        pitch = FastMath.asin(back.normalize().y);
        setScale(1);
    }

    /** Keeps a spatial in the middle of the view, from so many metres away. */
    void follow(Spatial spatial, float metres) {
        aim(Parts.bound(spatial).getCenter(), metres);
        followed = spatial;
    }

    /** Shows all of a box, in a share of the picture's width. */
    public void frame(BoundingBox box, float share) {
        float tangent = FastMath.tan(FIELD_OF_VIEW_DEGREES / 2 * FastMath.DEG_TO_RAD);
        float across = FastMath.sqrt(FastMath.sqr(box.getXExtent()) + FastMath.sqr(box.getZExtent()));
        float half = Math.max(box.getYExtent(), across / (share * aspect()));
        aim(box.getCenter(), Math.max(0.3f, MARGIN * half / tangent + across / 2));
        setScale(Math.max(1, distance / 10));
    }

    /** Moves the point so that the scene follows a drag of so many pixels. */
    public void pan(float right, float up) {
        float metresAPixel = distance * 2 * camera.getFrustumTop() / camera.getFrustumNear() / camera.getHeight();
        target.addLocal(camera.getLeft().multLocal(right * metresAPixel));
        target.subtractLocal(camera.getUp().multLocal(up * metresAPixel));
    }

    /** Returns the point that it circles. */
    public Vector3f target() {
        return target.clone();
    }

    /** Returns the ray through a pixel. */
    public static Ray rayThrough(Camera camera, Vector2f pixel) {
        Vector3f near = camera.getWorldCoordinates(pixel, 0);
        Vector3f far = camera.getWorldCoordinates(pixel, 0.9f);
        return new Ray(near, far.subtractLocal(near).normalizeLocal());
    }

    /** Turns by angles in radians, and stays above the floor. */
    public void orbit(float around, float up) {
        yaw += around;
        pitch = FastMath.clamp(pitch + up, 0.02f, 1.5f);
    }

    /** Turns by a drag of the mouse between two points of the screen. */
    public void drag(Vector2f from, Vector2f to) {
        orbit(RADIANS_A_PIXEL * (from.x - to.x), RADIANS_A_PIXEL * (from.y - to.y));
    }

    /** Returns the level direction in which it looks. */
    public Vector3f ahead() {
        return new Vector3f(-FastMath.sin(yaw), 0, -FastMath.cos(yaw));
    }

    /** Moves nearer or further by a turn of the wheel, as a mouse event gives it, within limits. */
    public void zoom(int wheelUnits) {
        float factor = FastMath.exp(-ZOOM_A_WHEEL_UNIT * wheelUnits);
        distance = FastMath.clamp(distance * factor, Math.min(distance, 1), 20 * scale);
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

    private void setScale(float next) {
        scale = next;
        camera.setFrustumPerspective(FIELD_OF_VIEW_DEGREES, aspect(), 0.2f, 200 * scale);
    }

    private float aspect() {
        return (float) camera.getWidth() / camera.getHeight();
    }
}
