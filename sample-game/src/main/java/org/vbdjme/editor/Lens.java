package org.vbdjme.editor;

import com.jme3.math.FastMath;
import com.jme3.math.Plane;
import com.jme3.math.Ray;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import org.jspecify.annotations.Nullable;
import org.vbdjme.game.OrbitCamera;

/** Goes between the world and a camera's pixels. */
record Lens(Camera camera) {
    /** Says whether a point is in front of the camera. The pixel of one that is not means nothing. */
    boolean sees(Vector3f point) {
        return depthOf(point) > camera.getFrustumNear();
    }

    Vector2f pixelOf(Vector3f point) {
        Vector3f pixel = camera.getScreenCoordinates(point);
        return new Vector2f(pixel.x, pixel.y);
    }

    Ray rayThrough(Vector2f pixel) {
        return OrbitCamera.rayThrough(camera, pixel);
    }

    float metresAPixel(Vector3f point) {
        return depthOf(point) * 2 * camera.getFrustumTop() / camera.getFrustumNear() / camera.getHeight();
    }

    /** Returns what a pixel shows of a plane, or null if that is nothing, or is too far off to be drawn. */
    @Nullable
    Vector3f onPlane(Vector2f pixel, Vector3f origin, Vector3f normal) {
        Vector3f point = new Vector3f();
        boolean met = rayThrough(pixel).intersectsWherePlane(new Plane(normal.normalize(), origin), point);
        return met && depthOf(point) < camera.getFrustumFar() ? point : null;
    }

    /** Returns how far a pixel is from the line between two others. */
    static float distance(Vector2f pixel, Vector2f from, Vector2f to) {
        Vector2f line = to.subtract(from);
        float share = line.lengthSquared() == 0 ? 0 : pixel.subtract(from).dot(line) / line.lengthSquared();
        return line.multLocal(FastMath.saturate(share)).addLocal(from).distance(pixel);
    }

    private float depthOf(Vector3f point) {
        return point.subtract(camera.getLocation()).dot(camera.getDirection());
    }
}
