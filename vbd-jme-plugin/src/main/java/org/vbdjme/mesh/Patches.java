package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A thin body's elements, in the groups from which its coarse matrix is assembled.
 *
 * <p>A block of that matrix is bilinear in two nodes' {@link Slopes slopes}. Over a flat part of a cell those vary in
 * only two ways, so three <em>samples</em> have the same products as all its triangles. These are then a
 * <em>patch</em>, which gets the sum of their stiffnesses. Any other element is a patch alone, and its own sample.
 *
 * <p>A patch is at most the quarter of a cell that is nearest to one node. A taut strip along its side is then less
 * than twice as stiff as the matrix makes it, so an overshoot of the coarse step cannot grow.
 *
 * @param starts where each patch begins in the next array, and then its length
 * @param elements the elements
 * @param turns for each of those, the cosine and the sine of the angle from its tangents to its patch's
 * @param slopeKeys for each slope, its node and its sample; a last one has neither. A sample's slopes are together, by
 *     ascending node, so those from any one on are its share of one column of the band
 * @param slopes the two components of each, along its patch's tangents
 */
public record Patches(int[] starts, int[] elements, float[] turns, int[] slopeKeys, float[] slopes) {
    /** A sample's number over this is its patch's. A triangle's slopes have at most 24 components. */
    public static final int MOST_SAMPLES = 32;

    /** The cosine of the angle by which a triangle may lean out of its patch. */
    private static final double FLAT = 1 - 1e-6;
    /** The share of the slopes' squares that the samples may leave out. It is above the weights' rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Groups a body's elements. Its triangles are numbered from 0, and its springs from {@code firstSpring}. */
    public static Patches of(RestThin body, ThinLevel level, int firstSpring) {
        Builder builder = new Builder(body);
        List<List<Slopes>> byNode = new ArrayList<>();
        IntStream.range(0, level.nodeCount()).forEach(node -> byNode.add(new ArrayList<>()));
        for (int t = 0; t < body.shapes.length; t++) {
            Slopes triangle = Slopes.ofTriangle(body, level, t);
            // Beside a pin the slopes are far steeper than the rest, and a sliver is not laid out as it lies.
            if (level.exact() || triangle.nearest() < 0 || body.shapes[t].firmness() < 1) {
                builder.addAlone(triangle);
            } else {
                byNode.get(triangle.nearest()).add(triangle);
            }
        }
        byNode.forEach(nearby -> group(body, nearby).forEach(builder::add));
        for (int s = 0; s < body.springEnds.length / 2; s++) {
            builder.addAlone(Slopes.ofSpring(body, level, s, firstSpring + s));
        }
        return builder.build();
    }

    /** Returns the number of elements in a patch. */
    public int sizeOf(int patch) {
        return starts[patch + 1] - starts[patch];
    }

    /** A triangle in the corner of a cell lacks one of its nodes, and so comes after those that have all. */
    private static List<List<Slopes>> group(RestThin body, List<Slopes> triangles) {
        List<List<Slopes>> groups = new ArrayList<>();
        triangles.sort(Comparator.comparingInt(triangle -> -triangle.nodes().length));
        triangles.forEach(triangle -> join(body, triangle, groups));
        return groups;
    }

    /** Only the last group that has its nodes is tried, so that a curved sheet costs no more than a flat one. */
    private static void join(RestThin body, Slopes triangle, List<List<Slopes>> groups) {
        for (int i = groups.size() - 1; i >= 0; i--) {
            Slopes first = groups.get(i).get(0);
            if (triangle.isWithin(first.nodes())) {
                if (Axes.of(body, first).normal().dot(Axes.of(body, triangle).normal()) > FLAT) {
                    groups.get(i).add(triangle);
                    return;
                }
                break;
            }
        }
        groups.add(new ArrayList<>(List.of(triangle)));
    }

    /** Returns the fewest vectors whose outer products sum to a matrix, which it spoils: Cholesky's, with pivoting. */
    private static List<double[]> rootsOf(double[][] matrix) {
        List<double[]> roots = new ArrayList<>();
        for (double least = 0; roots.size() < matrix.length; ) {
            int pivot = 0;
            for (int i = 1; i < matrix.length; i++) {
                pivot = matrix[i][i] > matrix[pivot][pivot] ? i : pivot;
            }
            double square = matrix[pivot][pivot];
            if (!(square > least)) {
                break;
            }
            least = Math.max(least, NEGLIGIBLE * square);
            double[] root = matrix[pivot].clone();
            Arrays.setAll(root, i -> root[i] / Math.sqrt(square));
            addOuter(matrix, -1, root);
            roots.add(root);
        }
        return roots;
    }

    private static void addOuter(double[][] matrix, double weight, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            for (int j = 0; j < vector.length; j++) {
                matrix[i][j] += weight * vector[i] * vector[j];
            }
        }
    }

    /** A triangle's tangents at rest, as its first corner sees them: see membrane.cl. */
    private record Axes(Vec3 up, Vec3 along, Vec3 normal) {
        static Axes of(RestThin body, Slopes triangle) {
            int first = 3 * triangle.element();
            Vec3 next = Vec3.at(body.positions, body.triangles[first + 1]);
            Vec3 along = Vec3.at(body.positions, body.triangles[first + 2])
                    .minus(next)
                    .unit();
            Vec3 normal = Vec3.at(body.positions, body.triangles[first])
                    .minus(next)
                    .cross(along)
                    .unit();
            return new Axes(along.cross(normal), along, normal);
        }
    }

    private static final class Builder {
        private final RestThin body;
        private final int[] starts, elements;
        private final float[] turns;
        private int[] keys = new int[2];
        private float[] slopes = new float[0];
        private int patchCount, elementCount, size;

        Builder(RestThin body) {
            this.body = body;
            elements = new int[body.shapes.length + body.springEnds.length / 2];
            starts = new int[elements.length + 1];
            turns = new float[2 * elements.length];
        }

        void addAlone(Slopes element) {
            addElement(element, 1, 0);
            close(element.nodes(), List.of(element.values()));
        }

        /** Samples that are no fewer than the triangles would be less exact for nothing. */
        void add(List<Slopes> group) {
            Slopes first = group.get(0);
            if (group.size() <= 3) {
                group.forEach(this::addAlone);
                return;
            }
            Vec3 up = Axes.of(body, first).up();
            double area = 0;
            for (Slopes triangle : group) {
                area += body.shapes[triangle.element()].area();
            }
            double[][] products = new double[first.values().length][first.values().length];
            for (Slopes triangle : group) {
                Axes axes = Axes.of(body, triangle);
                double cosine = up.dot(axes.up()), sine = up.dot(axes.along());
                addElement(triangle, cosine, sine);
                addOuter(
                        products,
                        body.shapes[triangle.element()].area() / area,
                        triangle.turned(cosine, sine, first.nodes()));
            }
            close(first.nodes(), rootsOf(products));
        }

        private void addElement(Slopes element, double cosine, double sine) {
            turns[2 * elementCount] = (float) cosine;
            turns[2 * elementCount + 1] = (float) sine;
            elements[elementCount++] = element.element();
        }

        private void close(int[] nodes, List<double[]> samples) {
            int end = size + 2 * nodes.length * samples.size();
            if (end > slopes.length) {
                slopes = Arrays.copyOf(slopes, 2 * end);
                keys = Arrays.copyOf(keys, 2 * end + 2);
            }
            for (int sample = 0; sample < samples.size(); sample++) {
                for (int at = 0; at < 2 * nodes.length; at++, size++) {
                    keys[size] = at % 2 == 0 ? nodes[at / 2] : MOST_SAMPLES * patchCount + sample;
                    slopes[size] = (float) samples.get(sample)[at];
                }
            }
            starts[++patchCount] = elementCount;
        }

        Patches build() {
            keys[size + 1] = -1;
            return new Patches(
                    Arrays.copyOf(starts, patchCount + 1),
                    elements,
                    turns,
                    Arrays.copyOf(keys, size + 2),
                    Arrays.copyOf(slopes, size));
        }
    }
}
