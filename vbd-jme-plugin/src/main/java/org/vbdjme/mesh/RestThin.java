package org.vbdjme.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The shape of a cloth or a network of springs, for any material. */
public final class RestThin extends RestShape {
    /**
     * At rest a sheet curls by about this many radians over its size. A truly flat one that is pushed in its plane
     * would never buckle, and one with random flaws would fold differently at each resolution.
     */
    private static final double IMPERFECTION = 2e-3;

    /** What it was made from. Triangles and springs keep their order. */
    public final ThinMesh source;
    /** Three corners a triangle. */
    public final int[] triangles;
    /** Their shapes. */
    public final FlatTriangle[] shapes;
    /** Two ends a spring. */
    public final int[] springEnds;
    /** Four vertices for each pair of triangles on an edge: the edge's two, then those opposite it. */
    public final int[] hinges;
    /** Three vertices for each place where just two springs meet, with that place between the others. */
    public final int[] kinks;
    /** The signed volume inside, or 0 unless the triangles close. */
    public final float enclosed;

    private final float spacing;

    /** Measures a mesh. */
    public RestThin(ThinMesh mesh) {
        this(mesh, ThinMesh.cells(mesh.triangles(), mesh.springs()));
    }

    private RestThin(ThinMesh mesh, int[] cells) {
        super(mesh.positions(), mesh.amounts(), mesh.colours(), elementCounts(mesh), cells);
        source = mesh;
        triangles = renumber(mesh.triangles());
        springEnds = renumber(mesh.springEnds());
        shapes = new FlatTriangle[triangles.length / 3];
        Arrays.setAll(shapes, t -> FlatTriangle.of(mesh.triangle(t)));
        Sides sides = new Sides(triangles);
        hinges = findHinges(sides);
        kinks = findKinks();
        enclosed = sides.close() ? volume() : 0;
        spacing = (float)
                (shapes.length > 0
                        ? Math.sqrt(2
                                * Arrays.stream(shapes)
                                        .mapToDouble(FlatTriangle::area)
                                        .average()
                                        .orElseThrow())
                        : Math.max(
                                1e-3 * size,
                                mesh.springs().stream()
                                        .mapToDouble(ThinMesh.Spring::length)
                                        .average()
                                        .orElse(0)));
    }

    @Override
    public Embedding probes() {
        return Embedding.identity(vertexCount());
    }

    /** Returns the shell of its vertices, with its triangles, its springs and any lone particles for faces. */
    public Shell shell() {
        IntStream springs = IntStream.range(0, springEnds.length / 2)
                .flatMap(s -> IntStream.of(springEnds[2 * s], springEnds[2 * s + 1], springEnds[2 * s + 1]));
        IntStream lone = IntStream.range(0, vertexCount())
                .filter(v -> neighbours.size(v) == 0)
                .flatMap(v -> IntStream.of(v, v, v));
        return new Shell(
                positions,
                IntStream.concat(Arrays.stream(triangles), IntStream.concat(springs, lone))
                        .toArray(),
                false,
                true);
    }

    @Override
    public float spacing() {
        return spacing;
    }

    /**
     * Returns the cosine and the sine of a hinge's angle at rest, and its weight: the square of its edge over its two
     * areas, with which the same curvature has the same energy at any resolution.
     */
    public double[] hingeAtRest(int hinge) {
        Vec3 from = Vec3.at(positions, hinges[4 * hinge]),
                edge = Vec3.at(positions, hinges[4 * hinge + 1]).minus(from);
        Vec3 first = edge.cross(Vec3.at(positions, hinges[4 * hinge + 2]).minus(from));
        Vec3 second = Vec3.at(positions, hinges[4 * hinge + 3]).minus(from).cross(edge);
        double angle = Math.atan2(
                second.unit().cross(first.unit()).dot(edge.unit()), first.unit().dot(second.unit()));
        angle += IMPERFECTION * spacing / size;
        return new double[] {Math.cos(angle), Math.sin(angle), 2 * edge.dot(edge) / (first.length() + second.length())};
    }

    /** A sliver's normal means nothing, so it gets no hinge. */
    private int[] findHinges(Sides sides) {
        IntStream.Builder found = IntStream.builder();
        for (int side = 0; side < triangles.length; side++) {
            int other = sides.previous(side);
            if (other >= 0 && Math.min(shapes[side / 3].firmness(), shapes[other / 3].firmness()) > 0.3) {
                found.add(triangles[side])
                        .add(triangles[Sides.next(side)])
                        .add(sides.opposite(side))
                        .add(sides.opposite(other));
            }
        }
        return found.build().toArray();
    }

    private int[] findKinks() {
        Adjacency ends = Adjacency.placesOf(springEnds, vertexCount());
        return IntStream.range(0, vertexCount())
                .filter(v -> ends.size(v) == 2 && neighbours.size(v) == 2)
                .flatMap(v -> IntStream.of(neighbours.item(v, 0), v, neighbours.item(v, 1)))
                .toArray();
    }

    private float volume() {
        double sum = 0;
        for (int corner = 0; corner < triangles.length; corner += 3) {
            sum += Vec3.at(positions, triangles[corner])
                    .dot(Vec3.at(positions, triangles[corner + 1]).cross(Vec3.at(positions, triangles[corner + 2])));
        }
        return Math.abs(sum) > 1e-4 * size * size * size ? (float) (sum / 6) : 0;
    }

    private static int[] elementCounts(ThinMesh mesh) {
        int[] counts = new int[mesh.particleCount()];
        IntStream.concat(Arrays.stream(mesh.triangles()), Arrays.stream(mesh.springEnds()))
                .forEach(v -> counts[v]++);
        return counts;
    }
}
