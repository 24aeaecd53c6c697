package org.vbdjme.minie;

import com.jme3.bullet.collision.shapes.Box2dShape;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.CapsuleCollisionShape;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.ConeCollisionShape;
import com.jme3.bullet.collision.shapes.ConicalFrustum;
import com.jme3.bullet.collision.shapes.Convex2dShape;
import com.jme3.bullet.collision.shapes.CylinderCollisionShape;
import com.jme3.bullet.collision.shapes.HullCollisionShape;
import com.jme3.bullet.collision.shapes.MinkowskiSum;
import com.jme3.bullet.collision.shapes.MultiSphere;
import com.jme3.bullet.collision.shapes.SimplexCollisionShape;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.collision.shapes.SphericalSegment;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.vbdjme.mesh.Outline;
import org.vbdjme.mesh.Shell;

/** Describes Minie's convex shapes as Bullet does: a core, and a radius around it. */
final class Convexes {
    /** A sum of two cores with more pairs of corners than this takes too long, and falls back to its triangles. */
    private static final int MOST_PAIRS = 100_000;

    /** The core has the shape's scale. */
    record Convex(Outline core, float radius) {}

    private Convexes() {}

    static Convex of(CollisionShape shape) {
        return of(shape, shape.getScale(null));
    }

    private static Convex of(CollisionShape shape, Vector3f scale) {
        Transform scaling = new Transform().setScale(scale);
        float margin = shape.getMargin();
        if (shape instanceof SphereCollisionShape sphere) {
            return new Convex(new Outline().point(Vector3f.ZERO), scale.x * sphere.getRadius());
        } else if (shape instanceof CapsuleCollisionShape capsule) {
            Outline core = new Outline().ring(-capsule.getHeight() / 2, 0).ring(capsule.getHeight() / 2, 0);
            return new Convex(
                    core.transform(Axes.along(capsule.getAxis())).transform(scaling), scale.x * capsule.getRadius());
        } else if (shape instanceof BoxCollisionShape box) {
            return box(box.getHalfExtents(null).multLocal(scale), margin);
        } else if (shape instanceof Box2dShape box) {
            return box(box.getHalfExtents(null).multLocal(scale), margin);
        } else if (shape instanceof CylinderCollisionShape cylinder) {
            return cylinder(cylinder.getHalfExtents(null).multLocal(scale), cylinder.getAxis(), margin);
        } else if (shape instanceof ConeCollisionShape cone) {
            float half = scale.x * cone.getHeight() / 2;
            Outline core = new Outline().ring(-half, scale.x * cone.getRadius()).ring(half, 0);
            return new Convex(core.transform(Axes.along(cone.getAxis())), margin);
        } else if (shape instanceof ConicalFrustum frustum) {
            return new Convex(frustum(frustum, scale), margin);
        } else if (shape instanceof SphericalSegment segment) {
            return new Convex(segment(segment, scale.x), margin);
        } else if (shape instanceof HullCollisionShape hull) {
            return new Convex(new Outline().points(hull.copyHullVertices()).transform(scaling), margin);
        } else if (shape instanceof SimplexCollisionShape simplex) {
            return new Convex(new Outline().points(simplex.copyVertices()), margin);
        } else if (shape instanceof MultiSphere spheres) {
            return spheres(spheres, scale);
        } else if (shape instanceof Convex2dShape flat) {
            return of(flat.getBaseShape(), scale);
        } else if (shape instanceof MinkowskiSum sum) {
            return sum(sum);
        }
        return drawn(shape);
    }

    private static Convex drawn(CollisionShape shape) {
        return new Convex(new Outline().points(Triangles.drawn(shape).positions()), 0);
    }

    /** The margin of a box or a cylinder lies within it, and rounds its edges. */
    private static Convex box(Vector3f half, float margin) {
        float round = Math.min(margin, Math.min(half.x, Math.min(half.y, half.z)));
        return new Convex(new Outline().box(half.x - round, half.y - round, half.z - round), round);
    }

    private static Convex cylinder(Vector3f half, int axis, float margin) {
        float length = half.get(axis), radius = half.get(axis == 0 ? 1 : 0);
        float round = Math.min(margin, Math.min(length, radius));
        Outline core = new Outline().ring(round - length, radius - round).ring(length - round, radius - round);
        return new Convex(core.transform(Axes.along(axis)), round);
    }

    /** Its origin is its centre of mass. */
    private static Outline frustum(ConicalFrustum frustum, Vector3f scale) {
        float a = scale.x * frustum.aRadius(), b = scale.x * frustum.bRadius(), height = scale.y * frustum.height();
        float centre = height * (a * a + 2 * a * b + 3 * b * b) / (4 * (a * a + a * b + b * b));
        return new Outline().ring(-centre, a).ring(height - centre, b);
    }

    /** So is this one's. */
    private static Outline segment(SphericalSegment segment, float scale) {
        float radius = scale * segment.sphereRadius(), low = scale * segment.yMin(), high = scale * segment.yMax();
        float section = radius * radius - (low * low + low * high + high * high) / 3;
        float centre =
                low == high ? low : (low + high) * (2 * radius * radius - low * low - high * high) / (4 * section);
        return new Outline().zone(new Vector3f(0, -centre, 0), radius, low, high);
    }

    /** Unless they are squashed, what the spheres share is exact as a radius. */
    private static Convex spheres(MultiSphere spheres, Vector3f scale) {
        float shared = scale.x == scale.y && scale.x == scale.z ? Float.MAX_VALUE : 0;
        for (int i = 0; i < spheres.countSpheres(); i++) {
            shared = Math.min(shared, spheres.getRadius(i));
        }
        float most = Math.max(scale.x, Math.max(scale.y, scale.z));
        Outline core = new Outline();
        for (int i = 0; i < spheres.countSpheres(); i++) {
            // An outline is as fine as its size in metres asks.
            core.ball(spheres.copyCenter(i, null).multLocal(most), most * (spheres.getRadius(i) - shared));
        }
        return new Convex(core.transform(new Transform().setScale(scale.divide(most))), most * shared);
    }

    /** Bullet adds the second shape's mirror image. */
    private static Convex sum(MinkowskiSum sum) {
        Convex a = of(sum.getShapeA()), b = of(sum.getShapeB());
        Shell first = a.core.hull(), second = b.core.hull();
        if (first.pointCount() * second.pointCount() > MOST_PAIRS) {
            return drawn(sum);
        }
        float[] pairs = new float[3 * first.pointCount() * second.pointCount()];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = first.points[i % first.points.length] - second.points[i / first.points.length * 3 + i % 3];
        }
        return new Convex(new Outline().points(pairs), a.radius + b.radius);
    }
}
