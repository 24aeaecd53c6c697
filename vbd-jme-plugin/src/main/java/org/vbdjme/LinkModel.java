package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.vbdjme.backend.Packed;
import org.vbdjme.mesh.MovingSurface;
import org.vbdjme.mesh.Surface;
import org.vbdjme.scene.ColliderMesh;

/** Measures the model of a chain's link as it lies in the world, from its spatial's origin. */
final class LinkModel {
    private final Surface surface;

    /** Leaves out the geometries that cannot be read, which the link's own body will report. */
    LinkModel(Spatial model) {
        List<Surface> parts = new ArrayList<>();
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry && geometry.getMesh() != null) {
                Transform pose = geometry.getWorldTransform().clone();
                pose.getTranslation().subtractLocal(model.getWorldTranslation());
                parts.add(read(geometry, pose));
            }
        });
        surface = Surface.join(parts);
    }

    /** Returns how far it reaches along a unit direction, or minus infinity if it is empty. */
    float reach(Vector3f direction) {
        float most = Float.NEGATIVE_INFINITY;
        Vector3f point = new Vector3f();
        for (int at = 0; at < surface.positions().length; at += 3) {
            most = Math.max(most, Packed.load(surface.positions(), at, point).dot(direction));
        }
        return most;
    }

    float length(Vector3f direction) {
        return reach(direction) + reach(direction.negate());
    }

    /** Returns the middle of its box. */
    Vector3f centre() {
        Vector3f centre = new Vector3f();
        for (Vector3f axis : List.of(Vector3f.UNIT_X, Vector3f.UNIT_Y, Vector3f.UNIT_Z)) {
            centre.addLocal(axis.mult(reach(axis) - length(axis) / 2));
        }
        return centre;
    }

    /** Returns the length of the hole about its middle along a unit direction, or 0 if it is solid there. */
    float opening(Vector3f direction) {
        MovingSurface walls = new MovingSurface(surface.positions(), surface.triangles());
        Vector3f centre = centre();
        MovingSurface.Crossing ahead = walls.cast(centre, direction, Float.POSITIVE_INFINITY),
                behind = walls.cast(centre, direction.negate(), Float.POSITIVE_INFINITY);
        return ahead == null || behind == null || walls.surrounds(centre) ? 0 : ahead.distance() + behind.distance();
    }

    private static Surface read(Geometry geometry, Transform pose) {
        try {
            return new ColliderMesh(geometry).surface(pose);
        } catch (IllegalArgumentException unreadable) {
            return new Surface(new float[0], new int[0]);
        }
    }
}
