package org.vbdjme.scene;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vbdjme.mesh.Adjacency;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.RestShape;
import org.vbdjme.mesh.Shell;
import org.vbdjme.mesh.Tets;
import org.vbdjme.sim.collision.Shape;

/** The lines that stand for bodies and colliders in a debug view. */
final class Wireframes {
    /** A plane is a grid of 1 m squares, this many each way from its origin. */
    private static final int GRID = 10;

    private static final int ARC_STEPS = 8;

    /**
     * Lines in a collider's own space.
     *
     * @param points xyz of each point
     * @param ends two points a line
     */
    record Lines(float[] points, int[] ends) {}

    private Wireframes() {}

    /** Returns two vertices for each edge of a tet or a triangle, and for each spring. */
    static int[] edges(RestShape rest) {
        return pairs(rest.neighbours);
    }

    /** Returns those of the edges that are on the outside. */
    static int[] outerEdges(RestShape rest) {
        if (!(rest instanceof RestBody solid)) {
            return edges(rest);
        }
        int[] faces = Tets.boundaryTriangles(solid.tets);
        int[] cells = IntStream.range(0, 4 * faces.length / 3)
                .map(corner -> faces[3 * (corner / 4) + Math.min(corner % 4, 2)])
                .toArray();
        return pairs(Adjacency.neighbours(cells, rest.vertexCount()));
    }

    /** Returns a collider's outline. */
    static Lines of(Shape shape) {
        Shell shell = shape.shell();
        if (shell != null) {
            return new Lines(shell.points, shell.edges);
        }
        List<Vector3f> ends = shape.halfSpace() ? grid() : roundedBox(shape);
        float[] points = new float[3 * ends.size()];
        for (int i = 0; i < ends.size(); i++) {
            Vectors.set(points, i, ends.get(i));
        }
        return new Lines(points, IntStream.range(0, ends.size()).toArray());
    }

    private static int[] pairs(Adjacency neighbours) {
        IntStream.Builder ends = IntStream.builder();
        for (int v = 0; v < neighbours.rows(); v++) {
            for (int other : neighbours.row(v)) {
                if (other > v) {
                    ends.add(v).add(other);
                }
            }
        }
        return ends.build().toArray();
    }

    private static List<Vector3f> grid() {
        List<Vector3f> ends = new ArrayList<>();
        for (int i = -GRID; i <= GRID; i++) {
            ends.addAll(List.of(new Vector3f(i, 0, -GRID), new Vector3f(i, 0, GRID)));
            ends.addAll(List.of(new Vector3f(-GRID, 0, i), new Vector3f(GRID, 0, i)));
        }
        return ends;
    }

    /** Draws a loop about each axis at each end of the box. That gives a box its edges, and a sphere three circles. */
    private static List<Vector3f> roundedBox(Shape shape) {
        Vector3f half = new Vector3f(shape.halfX(), shape.halfY(), shape.halfZ());
        int corner = shape.radius() > 0 ? ARC_STEPS + 1 : 1;
        List<Vector3f> ends = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            for (int side = half.get(axis) > 0 ? -1 : 1; side <= 1; side += 2) {
                // Each line has two ends, and the last returns to the start.
                for (int end = 1; end <= 8 * corner; end++) {
                    int point = end / 2 % (4 * corner), quarter = point / corner;
                    float angle = FastMath.HALF_PI * (quarter + (float) (point % corner) / ARC_STEPS);
                    int u = (axis + 1) % 3, v = (axis + 2) % 3;
                    Vector3f at = new Vector3f();
                    at.set(axis, side * half.get(axis));
                    at.set(u, (quarter % 3 == 0 ? 1 : -1) * half.get(u) + shape.radius() * FastMath.cos(angle));
                    at.set(v, (quarter < 2 ? 1 : -1) * half.get(v) + shape.radius() * FastMath.sin(angle));
                    ends.add(at);
                }
            }
        }
        return ends;
    }
}
