package org.vbdjme.scene;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vbdjme.mesh.Embedding;

/** Finds capsules that enclose the skin of each of a model's joints. */
public final class JointCapsules {
    /** A joint whose skin spans less than this share of the model, such as a finger, counts as part of its parent. */
    private static final float SMALL = 0.05f;
    /** Each is this share of the model wider than its skin, which also bulges where two joints share it. */
    private static final float MARGIN = 0.006f;
    /** Skin that is this many times as wide as it is deep, such as a chest, gets two capsules side by side. */
    private static final float BROAD = 1.3f;

    /**
     * One capsule.
     *
     * @param joint the name of the joint in whose space it is
     * @param start one end of its axis
     * @param end the other
     * @param radius its radius
     */
    public record Capsule(String joint, Vector3f start, Vector3f end, float radius) {}

    private JointCapsules() {}

    /** Returns the capsules of the geometries at or below a spatial that a test accepts. */
    public static List<Capsule> fit(Spatial model, Predicate<Geometry> accepted) {
        List<Capsule> capsules = new ArrayList<>();
        model.depthFirstTraversal(spatial -> {
            if (spatial instanceof Geometry geometry && geometry.getMesh().isAnimated() && accepted.test(geometry)) {
                Skinning skinning = Skinning.of(geometry);
                if (skinning != null) {
                    fit(geometry, skinning, Joints.of(geometry), capsules);
                }
            }
        });
        return capsules;
    }

    private static void fit(Geometry geometry, Skinning skinning, List<Joints.Bind> joints, List<Capsule> into) {
        int count = MeshReader.vertexCount(geometry.getMesh());
        float[] positions = RestPart.boundAttributes(geometry, count).get(0).values();
        Embedding influences = skinning.influences(geometry.getMesh(), count);
        List<List<Vector3f>> skins = Stream.<List<Vector3f>>generate(ArrayList::new)
                .limit(joints.size() + 1L)
                .toList();
        for (int v = 0; v < count; v++) {
            int heaviest = IntStream.range(4 * v, 4 * v + 4)
                    .boxed()
                    .max(Comparator.comparing(place -> influences.weights()[place]))
                    .orElseThrow();
            skins.get(influences.vertices()[heaviest]).add(Vectors.get(positions, v, new Vector3f()));
        }
        float size = span(skins.stream().flatMap(List::stream).toList());
        // Children go first, so that the short joints of a tail add up to several capsules.
        for (int j : IntStream.range(0, joints.size())
                .boxed()
                .sorted(Comparator.comparing(each -> -depth(joints, each)))
                .toList()) {
            if (joints.get(j).parent() >= 0 && span(skins.get(j)) < SMALL * size) {
                skins.get(joints.get(j).parent()).addAll(skins.get(j));
                skins.get(j).clear();
            }
        }
        for (int j = 0; j < joints.size(); j++) {
            if (span(skins.get(j)) > 0) {
                Matrix4f toJoint = joints.get(j).toJoint();
                enclose(
                        joints.get(j).name(),
                        skins.get(j).stream().map(toJoint::mult).toList(),
                        true,
                        MARGIN * size,
                        into);
            }
        }
    }

    private static int depth(List<Joints.Bind> joints, int joint) {
        return joint < 0 ? 0 : 1 + depth(joints, joints.get(joint).parent());
    }

    private static void enclose(
            String joint, List<Vector3f> points, boolean mayHalve, float margin, List<Capsule> into) {
        Vector3f along = widest(points, new Vector3f());
        Vector3f across = widest(points, along), deep = along.cross(across);
        DoubleSummaryStatistics width = range(points, across), depth = range(points, deep);
        float middle = (float) (width.getMin() + width.getMax()) / 2;
        if (mayHalve
                && width.getMax() - width.getMin()
                        > Math.max(BROAD * (depth.getMax() - depth.getMin()), 0.4 * span(points))) {
            enclose(joint, points.stream().filter(p -> p.dot(across) < middle).toList(), false, margin, into);
            enclose(joint, points.stream().filter(p -> p.dot(across) >= middle).toList(), false, margin, into);
            return;
        }
        Vector3f base = across.mult(middle).addLocal(deep.mult((float) (depth.getMin() + depth.getMax()) / 2));
        ToDoubleFunction<Vector3f> offAxis =
                p -> p.subtract(base).crossLocal(along).lengthSquared();
        double square = points.stream().mapToDouble(offAxis).max().orElseThrow();
        // Each end goes only as far as its cap needs.
        double start = points.stream()
                .mapToDouble(p -> p.dot(along) + Math.sqrt(square - offAxis.applyAsDouble(p)))
                .min()
                .orElseThrow();
        double end = points.stream()
                .mapToDouble(p -> p.dot(along) - Math.sqrt(square - offAxis.applyAsDouble(p)))
                .max()
                .orElseThrow();
        if (square > 0) {
            into.add(new Capsule(
                    joint,
                    base.add(along.mult((float) start)),
                    base.add(along.mult((float) Math.max(start, end))),
                    (float) Math.sqrt(square) + margin));
        }
    }

    /** Returns the direction, square to another or to zero, in which points spread most. */
    private static Vector3f widest(List<Vector3f> points, Vector3f square) {
        Vector3f mean = points.stream().reduce(new Vector3f(), Vector3f::add).divideLocal(points.size());
        Vector3f direction = new Vector3f(0.5377f, 0.6124f, 0.5795f);
        for (int iteration = 0; iteration < 30; iteration++) {
            Vector3f next = new Vector3f();
            for (Vector3f point : points) {
                Vector3f arm = point.subtract(mean);
                next.scaleAdd(arm.dot(direction), arm, next);
            }
            direction = next.scaleAdd(-next.dot(square), square, next).normalizeLocal();
        }
        return direction;
    }

    private static DoubleSummaryStatistics range(List<Vector3f> points, Vector3f direction) {
        return points.stream().mapToDouble(direction::dot).summaryStatistics();
    }

    private static float span(List<Vector3f> points) {
        return (float) Stream.of(Vector3f.UNIT_X, Vector3f.UNIT_Y, Vector3f.UNIT_Z)
                .map(axis -> range(points, axis))
                .mapToDouble(range -> Math.max(0, range.getMax() - range.getMin()))
                .max()
                .orElseThrow();
    }
}
