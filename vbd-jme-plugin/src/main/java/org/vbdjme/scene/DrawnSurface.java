package org.vbdjme.scene;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix4f;
import com.jme3.math.Ray;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import java.nio.FloatBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.MovingSurface;
import org.vbdjme.mesh.Surface;

/**
 * A model's triangles as they are drawn, for queries in world space. It does nothing until one reaches the model's
 * bounds, and then catches up once for all the queries of that frame. It belongs to the render thread.
 */
public final class DrawnSurface {
    /**
     * Where a ray meets it.
     *
     * @param normal a unit vector, on the side that the ray came from
     */
    public record Hit(Geometry geometry, Vector3f point, Vector3f normal, float distance) {}

    private final DrawnModel model;
    private final List<DrawnPart> parts;
    /** The world point that the points are measured from, which keeps them exact far from the origin. */
    private final Vector3f origin = new Vector3f();

    private final Vector3f term = new Vector3f();

    // What the surface was last made from.
    private final @Nullable RestPart[] layouts;
    private final Transform[] poses;
    private long showings;

    private float[] points = new float[0];
    private MovingSurface surface = new MovingSurface(points, new int[0]);

    /** Reads nothing yet. */
    public DrawnSurface(DrawnModel model) {
        this.model = model;
        parts = model.parts();
        layouts = new RestPart[parts.size()];
        poses = parts.stream().map(part -> new Transform()).toArray(Transform[]::new);
    }

    /** Returns a distance before which a ray cannot hit, judged by the bounds alone. It is infinite for a miss. */
    public float leastDistance(Ray ray) {
        float least = Float.POSITIVE_INFINITY;
        for (DrawnPart part : parts) {
            BoundingVolume bound = part.swap().geometry().getWorldBound();
            if (bound != null && bound.intersects(ray)) {
                least = Math.min(least, bound.distanceToEdge(ray.getOrigin()));
            }
        }
        return least;
    }

    /** Returns the first hit within the ray's limit, or null. */
    public @Nullable Hit cast(Ray ray) {
        catchUp();
        MovingSurface.Crossing crossing =
                surface.cast(ray.getOrigin().subtract(origin, term), ray.getDirection(), ray.getLimit());
        if (crossing == null) {
            return null;
        }
        Vector3f point = new Vector3f().scaleAdd(crossing.distance(), ray.getDirection(), ray.getOrigin());
        return new Hit(geometryOf(crossing.triangle()), point, crossing.normal(), crossing.distance());
    }

    /** Returns whether a sphere or a box meets a triangle or, if the model is solid, lies within it. */
    public boolean overlaps(BoundingVolume volume, boolean solid) {
        // The inside of a solid may lie between its geometries, so it takes the bound of them all.
        BoundingVolume bound = model.owner().getWorldBound();
        if (bound == null || !mayMeet(bound, volume)) {
            return false;
        }
        catchUp();
        Vector3f centre = volume.getCenter().subtract(origin);
        boolean meets = volume instanceof BoundingSphere sphere
                ? surface.meetsBall(centre, sphere.getRadius())
                : surface.meetsBox(centre, ((BoundingBox) volume).getExtent(term));
        return meets || (solid && surface.surrounds(centre));
    }

    /** By jME's own test, a sphere with no radius meets nothing. */
    private static boolean mayMeet(BoundingVolume bound, BoundingVolume volume) {
        return bound.intersects(volume) || bound.contains(volume.getCenter());
    }

    @SuppressWarnings("ReferenceEquality") // A layout is replaced when it tears.
    private void catchUp() {
        boolean relaid = false, moved = showings != model.showings();
        for (int p = 0; p < parts.size(); p++) {
            Transform pose = parts.get(p).swap().geometry().getWorldTransform();
            relaid |= layouts[p] != parts.get(p).shownLayout();
            moved |= !poses[p].equals(pose);
            layouts[p] = parts.get(p).shownLayout();
            poses[p].set(pose);
        }
        showings = model.showings();
        if (relaid) {
            Surface joined =
                    DrawnModel.join(parts.stream().map(DrawnPart::shownLayout).toList());
            points = joined.positions();
            readPoints();
            surface = new MovingSurface(points, joined.triangles());
        } else if (moved) {
            readPoints();
            surface.refit();
        }
    }

    private void readPoints() {
        origin.set(model.owner().getWorldTranslation());
        Transform pose = new Transform();
        Matrix4f matrix = new Matrix4f();
        for (int p = 0, at = 0; p < parts.size(); p++) {
            pose.set(poses[p]).getTranslation().subtractLocal(origin);
            pose.toTransformMatrix(matrix);
            FloatBuffer local = parts.get(p).shownPositions();
            for (int i = 0, end = 3 * parts.get(p).shownLayout().vertexCount(); i < end; i += 3) {
                matrix.mult(term.set(local.get(i), local.get(i + 1), local.get(i + 2)), term);
                Vectors.set(points, at++, term);
            }
        }
    }

    private Geometry geometryOf(int triangle) {
        int p = 0;
        for (int corner = 3 * triangle; corner >= parts.get(p).shownLayout().triangles().length; p++) {
            corner -= parts.get(p).shownLayout().triangles().length;
        }
        return parts.get(p).swap().geometry();
    }
}
