package org.vbdjme.scene;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.collision.Shape;

/** Fits each kind of shape to one mesh, by rating a few candidates of which one is exact if the mesh is that shape. */
final class ShapeFitter {
    private static final int FACES_TRIED = 4;

    /** Errors and relative differences below this are rounding. */
    private static final float EXACT = 1e-4f;

    /** An inexact box keeps the mesh's own axes unless others bring its area below this share. */
    private static final float WORTH_TURNING = 0.97f;

    /** A round shape keeps its first radius and axis unless others bring its error below this share. */
    private static final float WORTH_CHANGING = 0.85f;

    /** The corners of a box or a tube also lie on a sphere, but their faces stray further from it than this. */
    private static final float MAX_FACET_ERROR = 0.12f;

    /** A ball of 16 sides is this near its sphere, and stands for it. One of 10 is meant to have facets. */
    private static final float ROUND = 0.012f;

    /** A mesh is its box if they differ by less than this share of its size: 1 mm on a floor of 100 m. */
    private static final float SAME = 1e-5f;

    private final PointCloud cloud;
    private final PointCloud.PrincipalFrame principal;
    private final BoundingCylinder cylinder;
    private final Misfit misfit;
    private final OrientedBox box;

    ShapeFitter(PointCloud cloud) {
        this.cloud = cloud;
        principal = cloud.principalFrame();
        cylinder = BoundingCylinder.around(
                cloud, principal.centroid(), principal.rotation().getRotationColumn(1));
        OrientedBox upright = OrientedBox.around(cloud, new Quaternion());
        OrientedBox tightest = tightestBox(upright);
        misfit = new Misfit(cloud, tightest.longestSide());
        boolean turn = tightest.area() < WORTH_TURNING * upright.area()
                || rate(tightest).error() < EXACT;
        box = turn ? tightest : upright;
    }

    private OrientedBox tightestBox(OrientedBox upright) {
        List<Quaternion> frames = cloud.faceFrames(FACES_TRIED);
        frames.add(principal.rotation());
        OrientedBox tightest = upright;
        for (Quaternion frame : frames) {
            OrientedBox candidate = OrientedBox.around(cloud, frame);
            if (candidate.area() < (1 - EXACT) * tightest.area()) {
                tightest = candidate;
            }
        }
        return tightest;
    }

    private ColliderFit rate(OrientedBox candidate) {
        return misfit.rate(candidate.shape(), candidate.center(), candidate.rotation());
    }

    /** Returns the box, sphere or capsule whose surface the mesh is, if any, or the box of a mesh with no area. */
    @Nullable
    ColliderFit exact() {
        ColliderFit boxFit = box();
        // A flat box has two faces for the mesh's one.
        double missing = Math.abs((isFlat() ? 4 : 8) * box.area() - cloud.area()) / FastMath.sqr(box.longestSide());
        if (cloud.area() == 0 || (missing < SAME && misfit.furthestVertex(boxFit) < SAME)) {
            return boxFit;
        }
        return isFlat()
                ? null
                : Stream.of(sphere(), capsuleThroughCaps())
                        .filter(fit -> fit.error() < ROUND && misfit.passesThroughVertices(fit))
                        .findFirst()
                        .orElse(null);
    }

    /** Returns whether the mesh has no thickness or no area, so that it cannot enclose anything. */
    boolean isFlat() {
        return box.leastHalf() == 0 || cloud.area() == 0;
    }

    /** Returns the best cylinder or cone. Of those that are about as good, it takes the one along the mesh's y axis. */
    TurnedShape turned(boolean pointed) {
        TurnedShape best = turned(Vector3f.UNIT_Y, pointed);
        float least = misfit.rmsOverSamples(best::distance);
        for (Quaternion frame : List.of(new Quaternion(), box.rotation(), principal.rotation())) {
            for (int k = 0; k < (pointed ? 6 : 3); k++) {
                TurnedShape candidate = turned(frame.getRotationColumn(k % 3).multLocal(k < 3 ? 1 : -1), pointed);
                float error = misfit.rmsOverSamples(candidate::distance);
                if (error < WORTH_CHANGING * least) {
                    best = candidate;
                    least = error;
                }
            }
        }
        return best;
    }

    private TurnedShape turned(Vector3f axis, boolean pointed) {
        return new TurnedShape(BoundingCylinder.around(cloud, principal.centroid(), axis), pointed);
    }

    ColliderFit box() {
        return rate(box);
    }

    ColliderFit sphere() {
        Moments moments = new Moments(principal.centroid());
        cloud.forEachVertex(vertex -> moments.add(vertex, 1));
        Vector3f center = moments.sphereCenter();
        ColliderFit throughVertices = sphere(center, cloud.maxOverVertices(center::distance));
        if (throughVertices.error() < MAX_FACET_ERROR && misfit.passesThroughVertices(throughVertices)) {
            return throughVertices;
        }
        return sphere(principal.centroid(), misfit.meanDistanceFrom(principal.centroid()));
    }

    private ColliderFit sphere(Vector3f center, float radius) {
        return misfit.rate(Shape.sphere(radius), center, new Quaternion());
    }

    ColliderFit capsule() {
        ColliderFit throughCaps = capsuleThroughCaps();
        if (misfit.passesThroughVertices(throughCaps)) {
            return throughCaps;
        }
        ColliderFit best = capsule(cylinder.center(), principal.rotation(), cylinder.halfHeight(), cylinder.radius());
        for (int axis = 0; axis < 3; axis++) {
            float radius = (box.half(axis + 1) + box.half(axis + 2)) / 2;
            Quaternion rotation = PointCloud.frame(box.axis(axis), box.axis(axis + 2));
            ColliderFit candidate = capsule(box.center(), rotation, box.half(axis), radius);
            best = candidate.error() < WORTH_CHANGING * best.error() ? candidate : best;
        }
        return best;
    }

    /**
     * A capsule's mesh may have no ring of vertices at its full radius r. But a point of a cap that is d below the pole
     * and p from the axis has r = (p^2 + d^2) / 2d, which is well conditioned away from the pole.
     */
    private ColliderFit capsuleThroughCaps() {
        float radius = cloud.maxOverVertices(vertex -> {
            float d = cylinder.depth(vertex), p = cylinder.distanceFromAxis(vertex);
            return d < p && d > p / 2 ? (p * p + d * d) / (2 * d) : p;
        });
        return capsule(cylinder.center(), principal.rotation(), cylinder.halfHeight(), radius);
    }

    private ColliderFit capsule(Vector3f center, Quaternion rotation, float halfHeight, float radius) {
        return misfit.rate(Shape.capsule(Math.max(0, halfHeight - radius), radius), center, rotation);
    }

    ColliderFit plane() {
        float thinnest = box.leastHalf();
        List<Face> broadFaces = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            if (box.half(axis) <= (1 + EXACT) * thinnest) {
                broadFaces.add(new Face(box.axis(axis), box.axis(axis + 2)));
                broadFaces.add(new Face(box.axis(axis).negateLocal(), box.axis(axis + 2)));
            }
        }
        Vector3f front = thinnest == 0 ? cloud.meanNormal() : new Vector3f();
        Face face = broadFaces.stream()
                .max(facing(front)
                        .thenComparing(facing(Vector3f.UNIT_Y))
                        .thenComparing(facing(Vector3f.UNIT_Z))
                        .thenComparing(facing(Vector3f.UNIT_X)))
                .orElseThrow();
        Vector3f center = face.normal().mult(thinnest).addLocal(box.center());
        return new ColliderFit(Shape.PLANE, center, PointCloud.frame(face.normal(), face.edge()), box().error());
    }

    private record Face(Vector3f normal, Vector3f edge) {}

    /** Rounds, so that noise does not break a tie. */
    private static Comparator<Face> facing(Vector3f direction) {
        return Comparator.comparingInt(face -> Math.round(100 * face.normal().dot(direction)));
    }
}
