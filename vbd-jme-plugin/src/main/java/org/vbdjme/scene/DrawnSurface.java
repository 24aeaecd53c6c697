package org.vbdjme.scene;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Matrix4f;
import com.jme3.math.Ray;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.MovingSurface;
import org.vbdjme.mesh.Surface;

/**
 * A model's triangles as they are drawn, for queries in world space. It does nothing until one reaches the model's
 * bounds, and then catches up once for all the queries of that frame. It belongs to the render thread.
 */
@Shared
public final class DrawnSurface {
    /**
     * Where a ray meets it.
     *
     * @param normal a unit vector, on the side that the ray came from
     */
    public record Hit(Geometry geometry, Vector3f point, Vector3f normal, float distance) {}

    /** One geometry, as it was last shown. */
    interface Part {
        Geometry geometry();

        /** Returns three vertices a triangle, in the same array until it tears. */
        int[] shownTriangles();

        int shownVertexCount();

        /** Returns their local positions, to be read by index. */
        FloatBuffer shownPositions();
    }

    private record RigidPart(Geometry geometry, Surface mesh) implements Part {
        @Override
        public int[] shownTriangles() {
            return mesh.triangles();
        }

        @Override
        public int shownVertexCount() {
            return mesh.positions().length / 3;
        }

        @Override
        public FloatBuffer shownPositions() {
            return FloatBuffer.wrap(mesh.positions());
        }
    }

    private final Spatial owner;
    private final List<? extends Part> parts;
    /** Counts the changes of their vertices. */
    private final LongSupplier counter;
    /** The world point that the points are measured from, which keeps them exact far from the origin. */
    private final Vector3f origin = new Vector3f();

    private final Vector3f term = new Vector3f();

    // What the surface was last made from.
    private final int[][] layouts;
    private final Transform[] poses;
    private long showings;

    private float[] points = new float[0];
    private MovingSurface surface = new MovingSurface(points, new int[0]);

    /** Reads nothing yet. */
    public DrawnSurface(DrawnModel model) {
        this(model.owner(), model.parts(), model::showings);
    }

    private DrawnSurface(Spatial owner, List<? extends Part> parts, LongSupplier counter) {
        this.owner = owner;
        this.parts = parts;
        this.counter = counter;
        layouts = new int[parts.size()][];
        poses = parts.stream().map(part -> new Transform()).toArray(Transform[]::new);
    }

    /** Returns that of a model whose geometries keep their shapes, given a copy of each one's mesh. */
    public static DrawnSurface rigid(Spatial owner, List<Geometry> geometries, List<ColliderMesh> meshes) {
        List<RigidPart> parts = IntStream.range(0, meshes.size())
                .mapToObj(p -> new RigidPart(geometries.get(p), meshes.get(p).surface()))
                .toList();
        return new DrawnSurface(owner, parts, () -> 0);
    }

    /** Returns a distance before which a ray cannot hit, judged by the bounds alone. It is infinite for a miss. */
    public float leastDistance(Ray ray) {
        float least = Float.POSITIVE_INFINITY;
        for (Part part : parts) {
            BoundingVolume bound = part.geometry().getWorldBound();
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
        BoundingVolume bound = owner.getWorldBound();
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

    private void catchUp() {
        boolean relaid = false, moved = showings != counter.getAsLong();
        for (int p = 0; p < parts.size(); p++) {
            Transform pose = parts.get(p).geometry().getWorldTransform();
            relaid |= layouts[p] != parts.get(p).shownTriangles();
            moved |= !poses[p].equals(pose);
            layouts[p] = parts.get(p).shownTriangles();
            poses[p].set(pose);
        }
        showings = counter.getAsLong();
        if (relaid) {
            List<Surface> blanks = new ArrayList<>();
            for (int p = 0; p < parts.size(); p++) {
                blanks.add(new Surface(
                                new float[3 * parts.get(p).shownVertexCount()],
                                parts.get(p).shownTriangles())
                        .rewoundIf(Placement.mirrors(poses[p])));
            }
            Surface joined = Surface.join(blanks);
            points = joined.positions();
            readPoints();
            surface = new MovingSurface(points, joined.triangles());
        } else if (moved) {
            readPoints();
            surface.refit();
        }
    }

    private void readPoints() {
        origin.set(owner.getWorldTranslation());
        Transform pose = new Transform();
        Matrix4f matrix = new Matrix4f();
        for (int p = 0, at = 0; p < parts.size(); p++) {
            pose.set(poses[p]).getTranslation().subtractLocal(origin);
            pose.toTransformMatrix(matrix);
            FloatBuffer local = parts.get(p).shownPositions();
            for (int i = 0, end = 3 * parts.get(p).shownVertexCount(); i < end; i += 3) {
                matrix.mult(term.set(local.get(i), local.get(i + 1), local.get(i + 2)), term);
                Vectors.set(points, at++, term);
            }
        }
    }

    private Geometry geometryOf(int triangle) {
        int p = 0;
        for (int corner = 3 * triangle; corner >= parts.get(p).shownTriangles().length; p++) {
            corner -= parts.get(p).shownTriangles().length;
        }
        return parts.get(p).geometry();
    }
}
