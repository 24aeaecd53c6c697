package org.vbdjme.minie;

import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.ConvexShape;
import com.jme3.bullet.collision.shapes.GImpactCollisionShape;
import com.jme3.bullet.collision.shapes.PlaneCollisionShape;
import com.jme3.math.Plane;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.Shell;
import org.vbdjme.sim.collision.Shape;

/** Turns Minie's shapes into ours, once for all the collision objects that share one. */
@Shared
final class ShapeMap {
    /** About what a convex shape costs to build, in triangles. */
    private static final int CONVEX_COST = 100;
    /** In metres. It is Bullet's default for GImpact's triangles, which Minie's margin does not reach. */
    private static final float GIMPACT_CLEARANCE = 0.01f;

    /** A concave shape's piece is made without its scale, and suits any. */
    private record Made(Vector3f scale, float margin, Future<Piece> piece) {}

    private final BiFunction<Integer, Callable<Piece>, Future<Piece>> builder;
    private final Map<CollisionShape, Made> made = new WeakHashMap<>();

    /** The builder runs a job of some triangles, now or later. */
    ShapeMap(BiFunction<Integer, Callable<Piece>, Future<Piece>> builder) {
        this.builder = builder;
    }

    /**
     * Returns a piece for each leaf, or null while any is being built.
     *
     * @throws IllegalArgumentException if a leaf has no surface
     */
    @Nullable
    List<Piece> piecesOf(List<Leaf> leaves) {
        List<Piece> pieces = new ArrayList<>();
        for (Leaf leaf : leaves) {
            Future<Piece> job = jobFor(leaf);
            if (job.isDone()) {
                Piece piece = result(job);
                Transform offset = piece.within(leaf.place(), new Transform());
                pieces.add(
                        isMesh(leaf.shape())
                                ? new Piece(piece.shape(), offset.setScale(leaf.scale()), clearance(leaf))
                                : new Piece(piece.shape(), offset));
            }
        }
        return pieces.size() == leaves.size() ? pieces : null;
    }

    private Future<Piece> jobFor(Leaf leaf) {
        CollisionShape shape = leaf.shape();
        Made known = made.get(shape);
        boolean changed = known != null && (!known.scale.equals(leaf.scale()) || known.margin != leaf.margin());
        if (known == null || (changed && !isMesh(shape) && known.piece.isDone())) {
            known = new Made(leaf.scale(), leaf.margin(), start(shape));
            made.put(shape, known);
        }
        return known.piece;
    }

    private Future<Piece> start(CollisionShape shape) {
        if (isMesh(shape)) {
            return builder.apply(
                    Triangles.count(shape), () -> new Piece(Shape.of(Triangles.shell(shape), 0), new Transform()));
        } else if (shape instanceof PlaneCollisionShape flat) {
            Plane plane = flat.getPlane();
            Transform offset = Axes.along(plane.getNormal())
                    .setTranslation(plane.getNormal().normalize().multLocal(plane.getConstant()));
            return CompletableFuture.completedFuture(new Piece(Shape.PLANE, offset));
        } else if (shape instanceof BoxCollisionShape box) {
            Vector3f half = box.getHalfExtents(null).multLocal(box.getScale(null));
            return CompletableFuture.completedFuture(new Piece(Shape.box(half.x, half.y, half.z), new Transform()));
        }
        Convexes.Convex convex = Convexes.of(shape);
        int points = convex.core().size();
        return points <= 2
                ? CompletableFuture.completedFuture(simplest(convex))
                : builder.apply(CONVEX_COST + points, () -> simplest(convex));
    }

    /** A core of one point is a sphere and one of two a capsule, which collide faster than shells. */
    private static Piece simplest(Convexes.Convex convex) {
        Shell hull = convex.core().hull();
        if (hull.hasArea) {
            return new Piece(Shape.of(hull, convex.radius()), new Transform());
        }
        float[] xyz = hull.points;
        Vector3f from = new Vector3f(xyz[0], xyz[1], xyz[2]);
        Vector3f half = new Vector3f(xyz[xyz.length - 3], xyz[xyz.length - 2], xyz[xyz.length - 1])
                .subtractLocal(from)
                .multLocal(0.5f);
        Transform offset = half.length() > 0 ? Axes.along(half) : new Transform();
        return new Piece(Shape.capsule(half.length(), convex.radius()), offset.setTranslation(from.addLocal(half)));
    }

    /** A ray meets a mesh's triangles, but a body stops a margin short of them. */
    private static float clearance(Leaf mesh) {
        return mesh.shape() instanceof GImpactCollisionShape ? GIMPACT_CLEARANCE : mesh.margin();
    }

    private static boolean isMesh(CollisionShape shape) {
        return !(shape instanceof ConvexShape || shape instanceof PlaneCollisionShape);
    }

    private static Piece result(Future<Piece> done) {
        try {
            return done.get();
        } catch (ExecutionException e) {
            throw new IllegalArgumentException(
                    String.valueOf(e.getCause() == null ? e : e.getCause().getMessage()), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
