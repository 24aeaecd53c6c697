package org.vbdjme.mesh;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Carves a model's tets out of a lattice, then draws them tight around its surface. Lengths here are in cells. */
final class CageFitter {
    private static final double SAMPLE_SPACING = 0.25;
    /** Vertices less deep than this are lifted out of the solid, which frees the tets that it barely reaches. */
    private static final double SHALLOW = 0.4;
    /** How far out they go: enough for the faces between them to clear a curved surface. */
    private static final double CLEARANCE = 0.1;
    /** A vertex farther than this from the surface spans a hole or a gap, and is not pulled. */
    private static final double REACH = 1.5;

    private static final double STEP = 0.25;
    private static final double NEGLIGIBLE = 0.015;
    private static final int PASSES = 4;
    private static final int ATTEMPTS = 3;

    /** What carving takes for each tet of the whole lattice. Only those that are kept take a body's worth. */
    private static final int LATTICE_TET_BYTES = 200;

    private final Interior interior;
    private final Lattice lattice;
    private final Cage cage;
    private final int resolution;
    private final double cell;

    /** Chooses the tets, which settles {@link #vertexCount}. */
    CageFitter(Interior interior, int resolution) {
        this.interior = interior;
        this.resolution = resolution;
        lattice = new Lattice(interior.surface().bounds(), resolution);
        requireRoom(lattice.tetCount(), LATTICE_TET_BYTES);
        cell = lattice.spacing();
        cage = new Cage(lattice, SurfaceSamples.of(interior, SAMPLE_SPACING * cell));
        for (int v : inParityOrder(cage.verticesNearSurface())) {
            Interruption.check();
            lift(v);
        }
        for (int t = 0; t < cage.tetCount(); t++) {
            Interruption.check();
            cage.setKept(
                    t, cage.holdsSurface(t) || interior.encloses(cage.tet(t).centroid()));
        }
        requireRoom(IntStream.range(0, cage.tetCount()).filter(cage::isKept).count(), Limit.TETS.usualBytes);
        Pieces.join(cage, resolution);
    }

    private void requireRoom(long tets, int bytesEach) {
        try {
            Limit.TETS.require(tets, bytesEach);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("at resolution " + resolution + ", " + e.getMessage(), e);
        }
    }

    int resolution() {
        return resolution;
    }

    int vertexCount() {
        return cage.keptVertices().cardinality();
    }

    /** Pulls the boundary in by small steps, with the inner vertices giving way, and returns the finished mesh. */
    TetMesh tighten() {
        BitSet boundary = cage.boundaryVertices();
        int[] vertices = inParityOrder(cage.keptVertices());
        Vec3[] rest = lattice.points();
        Vec3[] goals = new Vec3[rest.length];
        for (int v : vertices) {
            Interruption.check();
            goals[v] = boundary.get(v) ? goal(cage.point(v)) : rest[v];
        }
        for (int pass = 0; pass < PASSES; pass++) {
            for (int v : vertices) {
                Interruption.check();
                approach(v, boundary.get(v) ? goals[v] : followNeighbours(v, rest));
            }
        }
        return cage.toMesh();
    }

    /** Returns the tets, numbered as in the finished mesh, that neither hold surface nor touch the boundary. */
    BitSet buriedTets() {
        BitSet boundary = cage.boundaryVertices(), buried = new BitSet();
        int number = 0;
        for (int t = 0; t < cage.tetCount(); t++) {
            if (cage.isKept(t)) {
                boolean exposed = cage.holdsSurface(t);
                for (int k = 0; k < 4; k++) {
                    exposed |= boundary.get(cage.corner(t, k));
                }
                buried.set(number++, !exposed);
            }
        }
        return buried;
    }

    /** Vertices of one class do not affect each other, so in this order a symmetric model gets a symmetric mesh. */
    private int[] inParityOrder(BitSet vertices) {
        int[] ordered = new int[vertices.cardinality()];
        int count = 0;
        for (int parity = 0; parity < 8; parity++) {
            for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) {
                if (lattice.parityClass(v) == parity) {
                    ordered[count++] = v;
                }
            }
        }
        return ordered;
    }

    private void lift(int vertex) {
        Vec3 p = cage.point(vertex);
        Vec3 nearest = lattice.isOnBorder(vertex) ? null : interior.surface().closestPoint(p, SHALLOW * cell);
        if (nearest == null || nearest.distance(p) < 1e-4 * cell) {
            return;
        }
        boolean inside = interior.encloses(p);
        Vec3 target = nearest.plus(p.minus(nearest).unit(), (inside ? -CLEARANCE : CLEARANCE) * cell);
        if ((inside || nearest.distance(p) < CLEARANCE * cell) && !interior.encloses(target)) {
            cage.tryMove(vertex, target);
        }
    }

    /** Returns where a boundary vertex would best be: on the surface, or on the skin of a shell. */
    private Vec3 goal(Vec3 p) {
        Vec3 nearest = interior.surface().closestPoint(p, REACH * cell);
        if (nearest == null) {
            return p;
        }
        double distance = p.distance(nearest);
        double gap = interior.hasInside() ? distance : distance - interior.shellThickness() / 2;
        return gap <= 0 ? p : p.toward(nearest, gap / distance);
    }

    /** Returns where a vertex would be if it had moved as its neighbours have on average. */
    private Vec3 followNeighbours(int vertex, Vec3[] rest) {
        Vec3 sum = Vec3.ZERO;
        int[] star = cage.star(vertex);
        for (int t : star) {
            for (int k = 0; k < 4; k++) {
                int other = cage.corner(t, k);
                if (other != vertex) {
                    sum = sum.plus(cage.point(other).minus(rest[other]));
                }
            }
        }
        return rest[vertex].plus(sum, 1.0 / (3 * star.length));
    }

    private void approach(int vertex, Vec3 target) {
        Vec3 from = cage.point(vertex);
        double distance = from.distance(target);
        Vec3 to = distance > STEP * cell ? from.toward(target, STEP * cell / distance) : target;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            if (from.distance(to) < NEGLIGIBLE * cell || cage.tryMove(vertex, to)) {
                return;
            }
            to = from.toward(to, 0.5);
        }
    }
}
