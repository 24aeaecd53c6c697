package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a hold has its points. They cannot be worked out again, since it took each vertex where that happened to be,
 * and a soft one lets it stray. Saved, each hold is the quaternion of its turn and then its points, in metres and in
 * the order of the mesh.
 */
public record Grasp(Hold hold, int[] vertices, float[] points) {
    private static final int TURN_SIZE = 4;

    static Grasp of(Hold hold) {
        return new Grasp(hold, hold.vertices, hold.points);
    }

    static float[] save(List<Grasp> grasps, int[] sourceIndex) {
        float[] saved = new float[sizeOf(grasps)];
        Vector3f point = new Vector3f();
        int at = 0;
        for (Grasp grasp : grasps) {
            store(saved, at, grasp.hold.taken.getRotation());
            at += TURN_SIZE;
            for (int i : grasp.order(sourceIndex)) {
                store(saved, at, load(grasp.points, 3 * i, point).multLocal(grasp.hold.taken.getScale()));
                at += 3;
            }
        }
        return saved;
    }

    /** Gives holds that a body has just taken the points of those that they are copies of, if they fit. */
    public static void restore(Body body, List<Hold> holds, float[] saved) {
        List<Grasp> grasps = body.holds.grasps.stream()
                .filter(grasp -> holds.contains(grasp.hold))
                .toList();
        if (saved.length != sizeOf(grasps)
                || !IntStream.range(0, saved.length).allMatch(i -> Float.isFinite(saved[i]))) {
            return;
        }
        Vector3f point = new Vector3f();
        int at = 0;
        for (Grasp grasp : grasps) {
            grasp.hold.taken.setRotation(load(saved, at, new Quaternion()));
            at += TURN_SIZE;
            for (int i : grasp.order(body.rest.sourceIndex)) {
                store(grasp.points, 3 * i, load(saved, at, point).divideLocal(grasp.hold.taken.getScale()));
                at += 3;
            }
        }
    }

    private static int sizeOf(List<Grasp> grasps) {
        return grasps.stream()
                .mapToInt(grasp -> TURN_SIZE + grasp.points.length)
                .sum();
    }

    private List<Integer> order(int[] sourceIndex) {
        return IntStream.range(0, vertices.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> sourceIndex[vertices[i]]))
                .toList();
    }
}
