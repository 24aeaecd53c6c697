package org.vbdjme.scene;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vbdjme.sim.collision.Shape;

/**
 * Measures how far a shape is from a mesh, both ways. The distance from points of the mesh to the shape's surface would
 * let a huge sphere fit a shallow dome, so the two are also compared by how far they reach in many directions.
 */
final class Misfit {
    private static final int DIRECTION_COUNT = 24;
    private static final float GOLDEN_ANGLE = FastMath.PI * (3 - FastMath.sqrt(5));

    /** Vertices within this share of the mesh's size are on a shape. */
    private static final float ON_SURFACE = 1e-3f;

    private final PointCloud cloud;
    private final List<Vector3f> samples;
    private final List<Vector3f> directions = new ArrayList<>();
    private final List<PointCloud.Span> spans;
    private final float size;

    Misfit(PointCloud cloud, float size) {
        this.cloud = cloud;
        this.size = size;
        samples = cloud.samples();
        for (int d = 0; d < DIRECTION_COUNT; d++) {
            float y = (d + 0.5f) / DIRECTION_COUNT;
            float ring = FastMath.sqrt(1 - y * y);
            directions.add(
                    new Vector3f(ring * FastMath.cos(d * GOLDEN_ANGLE), y, ring * FastMath.sin(d * GOLDEN_ANGLE)));
        }
        spans = directions.stream().map(cloud::span).toList();
    }

    /** Returns a placed shape along with its error. */
    ColliderFit rate(Shape shape, Vector3f center, Quaternion rotation) {
        Quaternion inverse = rotation.inverse();
        float surface = rmsOverSamples(sample -> distance(shape, inverse.mult(sample.subtract(center)))) / size;
        double reach = 0;
        for (int d = 0; d < DIRECTION_COUNT; d++) {
            float half = reach(shape, inverse.mult(directions.get(d)));
            reach += FastMath.sqr((center.dot(directions.get(d)) - spans.get(d).middle()) / size);
            reach += FastMath.sqr((half - spans.get(d).half()) / size);
        }
        float error = (float) Math.sqrt(surface * surface + reach / DIRECTION_COUNT);
        return new ColliderFit(shape, center, rotation, error);
    }

    /** Returns whether the mesh could be a tessellation of the shape. */
    boolean passesThroughVertices(ColliderFit fit) {
        return furthestVertex(fit) <= ON_SURFACE;
    }

    /** Returns how far any vertex is from a shape's surface, as a share of the mesh's size. */
    float furthestVertex(ColliderFit fit) {
        Quaternion inverse = fit.rotation().inverse();
        return cloud.maxOverVertices(vertex ->
                        Math.abs(distance(fit.shape(), inverse.multLocal(vertex.subtractLocal(fit.center())))))
                / size;
    }

    float rmsOverSamples(ToDoubleFunction<Vector3f> function) {
        return (float)
                Math.sqrt(samples.stream().mapToDouble(function).map(x -> x * x).sum() / samples.size());
    }

    float meanDistanceFrom(Vector3f point) {
        return (float) samples.stream().mapToDouble(point::distance).average().orElse(0);
    }

    /** Returns the signed distance from a point in the shape's frame. */
    private static float distance(Shape shape, Vector3f point) {
        float x = Math.abs(point.x) - shape.halfX();
        float y = Math.abs(point.y) - shape.halfY();
        float z = Math.abs(point.z) - shape.halfZ();
        float outside = FastMath.sqr(Math.max(x, 0)) + FastMath.sqr(Math.max(y, 0)) + FastMath.sqr(Math.max(z, 0));
        return FastMath.sqrt(outside) + Math.min(Math.max(x, Math.max(y, z)), 0) - shape.radius();
    }

    private static float reach(Shape shape, Vector3f direction) {
        return shape.halfX() * Math.abs(direction.x)
                + shape.halfY() * Math.abs(direction.y)
                + shape.halfZ() * Math.abs(direction.z)
                + shape.radius();
    }
}
