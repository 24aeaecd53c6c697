package org.vbdjme.game;

import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.input.MouseInput;
import com.jme3.input.RawInputListenerAdapter;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.jme3.math.Plane;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Grab;
import org.vbdjme.RayHit;

/** The mouse. A drag works one of the level's {@link Tool}s, or else turns the camera. */
final class Pointer extends RawInputListenerAdapter {
    /** In metres. */
    private static final float ROUNDING = 0.01f;

    private final Camera camera;
    private final Supplier<Stage> stages;
    private final OrbitCamera orbit;
    /** Faces the camera, through the point that was grabbed. It is upright, unless the camera looks steeply down. */
    private final Plane dragPlane = new Plane();

    private @Nullable Grab grab;
    private @Nullable Knife knife;
    private boolean orbiting;
    private boolean enabled = true;
    private Vector2f cursor = new Vector2f();

    Pointer(Camera camera, OrbitCamera orbit, Supplier<Stage> stages) {
        this.camera = camera;
        this.stages = stages;
        this.orbit = orbit;
    }

    @Override
    public void onMouseButtonEvent(MouseButtonEvent event) {
        letGo();
        if (event.isPressed() && enabled) {
            Stage stage = stages.get();
            boolean left = event.getButtonIndex() == MouseInput.BUTTON_LEFT;
            Vector2f pressed = new Vector2f(event.getX(), event.getY());
            if (left && stage.allows(Tool.HAND)) {
                grab = pick(stage, OrbitCamera.rayThrough(camera, pressed));
            } else if ((left || event.getButtonIndex() == MouseInput.BUTTON_RIGHT) && stage.allows(Tool.KNIFE)) {
                knife = new Knife(camera, stage.scene(), pressed);
            }
            orbiting = grab == null && knife == null;
            // A camera that followed the body would move the hand, and so chase it for ever.
            orbit.setEnabled(orbiting);
            // jME hands over all of a frame's motion before its buttons, so the drag may have begun already.
            dragFrom(pressed);
        }
    }

    @Override
    public void onMouseMotionEvent(MouseMotionEvent event) {
        Vector2f before = cursor;
        cursor = new Vector2f(event.getX(), event.getY());
        dragFrom(before);
        if (grab == null) {
            orbit.zoom(event.getDeltaWheel());
        }
    }

    /** While it is disabled, no drag begins. */
    void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    boolean isCarrying() {
        return grab != null;
    }

    /** Returns the last pixels of the knife's stroke, if there is one. */
    List<Vector2f> trail() {
        return knife == null ? List.of() : knife.trail();
    }

    /** Ends any drag. A body keeps its velocity, which makes a throw. */
    void letGo() {
        if (grab != null) {
            grab.release();
            grab = null;
        }
        knife = null;
        orbiting = false;
        orbit.setEnabled(true);
    }

    private void dragFrom(Vector2f before) {
        Vector3f point = new Vector3f();
        if (orbiting) {
            orbit.drag(before, cursor);
        } else if (knife != null) {
            knife.moveTo(cursor);
        } else if (grab != null && OrbitCamera.rayThrough(camera, cursor).intersectsWherePlane(dragPlane, point)) {
            grab.moveTo(point.setY(Math.max(point.y, 0)));
        }
    }

    private @Nullable Grab pick(Stage stage, Ray ray) {
        CollisionResults hits = new CollisionResults();
        stage.scene().collideWith(ray, hits);
        CollisionResult nearest = hits.getClosestCollision();
        // The plugin's rays see only bodies, and one behind a prop must not be picked.
        ray.setLimit(nearest == null ? 0 : nearest.getDistance() + ROUNDING);
        RayHit hit = stage.physics().castRay(ray);
        if (hit == null) {
            return null;
        }
        Vector3f sight = camera.getDirection();
        dragPlane.setOriginNormal(
                hit.getPoint(), sight.y < -0.6f ? sight : sight.setY(0).normalizeLocal());
        return hit.getBody().grab(hit.getPoint());
    }
}
