package org.vbdjme.sim.collision;

import static org.vbdjme.backend.Layout.PLANE;

import java.util.Objects;
import java.util.stream.IntStream;
import org.vbdjme.mesh.Shell;

/** The shells of the shapes that have none of their own. */
final class Shells {
    /** One face about the origin whose plane goes on without end. */
    private static final Shell PLANE =
            new Shell(new float[] {0, 0, -2, -2, 0, 1, 2, 0, 1}, new int[] {0, 1, 2}, true, false);

    private static final int[] BOX_FACES = {
        0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6
    };

    /** The faces of a box with no extent, one, two and three. */
    private static final int[][] FACES = {{0, 0, 0}, {0, 1, 1}, {0, 1, 3, 0, 3, 2}, BOX_FACES};

    private Shells() {}

    static Shell of(Shape shape) {
        if (shape.shell() != null || shape.halfSpace()) {
            return Objects.requireNonNullElse(shape.shell(), PLANE);
        }
        float[] half = {shape.halfX(), shape.halfY(), shape.halfZ()};
        int[] axes = IntStream.range(0, 3).filter(axis -> half[axis] > 0).toArray();
        float[] points = new float[3 << axes.length];
        for (int point = 0; point < points.length / 3; point++) {
            for (int bit = 0; bit < axes.length; bit++) {
                points[3 * point + axes[bit]] = (point >> bit & 1) == 0 ? -half[axes[bit]] : half[axes[bit]];
            }
        }
        return new Shell(points, FACES[axes.length], axes.length == 3, false);
    }
}
