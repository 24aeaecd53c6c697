package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.vbdjme.mesh.Embedder.Anchor;

/**
 * Chooses the points of the drawn surface that collide: first the one nearest each boundary vertex of the tets, then
 * the drawn vertices that stick out farthest beyond those already chosen.
 */
final class Probes {
    /** How far the drawn surface may stick out, as a share of its size. */
    private static final double TOLERANCE = 0.0045;
    /** How far a boundary vertex looks for the surface, and a drawn vertex for probes, in boundary edges. */
    private static final double REACH = 1.5;
    /** A vertex's probe is left out if another is within this share of the vertex's shortest edge. */
    private static final double CROWDED = 0.4;

    /** Probes for each boundary vertex, beyond which only the convex hull gets more. */
    private static final double BUDGET = 1.8;
    /** Drawn vertices for each boundary vertex in the first round, which leaves little to do on a dense surface. */
    private static final int FIRST_ROUND = 6;

    private static final double MIN_WEIGHT = -0.05;
    private static final double SNAP = 1e-5;

    private final Vec3[] points;
    private final Interior interior;
    private final WeldedSurface surface;
    private final Embedder embedder;
    private final List<Anchor> anchors = new ArrayList<>();
    private final PointGrid chosen;
    private final List<Vec3> places = new ArrayList<>();
    /** For each boundary vertex, its own probe or the one that crowded it out. */
    private final int[] probeOf;

    private final double neighbourhood;
    private final double tolerance;

    /** The probes, and faces on them that stand for the drawn surface. */
    record Placed(Embedding probes, int[] faces) {}

    /** A vertex with a distance that ranks it, greatest first. */
    private record Ranked(int vertex, Vec3 point, double rank) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            return rank != other.rank ? Double.compare(other.rank, rank) : Integer.compare(vertex, other.vertex);
        }
    }

    private Probes(Vec3[] points, int[] boundary, Interior interior, Embedder embedder) {
        this.points = points;
        probeOf = new int[points.length];
        this.interior = interior;
        this.embedder = embedder;
        surface = interior.surface();
        tolerance = TOLERANCE * surface.size();
        double sum = 0;
        for (int corner = 0; corner < boundary.length; corner++) {
            sum += edgeLength(boundary, corner);
        }
        neighbourhood = REACH * sum / boundary.length;
        chosen = new PointGrid(Bounds.of(points, boundary), neighbourhood);
    }

    /** Tets that were {@code given} collide by their own vertices wherever nothing is drawn near them. */
    static Placed place(Vec3[] points, int[] tets, boolean given, Interior interior, Embedder embedder) {
        int[] boundary = Tets.boundaryTriangles(tets);
        if (boundary.length == 0) {
            throw new IllegalArgumentException("the tets have no boundary: each face belongs to two or more of them");
        }
        Probes probes = new Probes(points, boundary, interior, embedder);
        probes.coverProtrusions(probes.coverBoundary(boundary, given ? REACH : Double.POSITIVE_INFINITY));
        return new Placed(embedder.pack(probes.anchors), probes.facesOver(boundary));
    }

    private double edgeLength(int[] triangles, int corner) {
        return points[triangles[corner]].distance(points[triangles[corner % 3 == 2 ? corner - 2 : corner + 1]]);
    }

    /** Gives the boundary vertices their probes, the nearest to the surface first, and returns how many they are. */
    private int coverBoundary(int[] boundary, double reach) {
        double[] shortest = new double[points.length], sums = new double[points.length];
        int[] counts = new int[points.length];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        for (int corner = 0; corner < boundary.length; corner++) {
            int v = boundary[corner];
            double length = edgeLength(boundary, corner);
            shortest[v] = Math.min(shortest[v], length);
            sums[v] += length;
            counts[v]++;
        }
        List<Ranked> candidates = new ArrayList<>();
        for (int v = 0; v < points.length; v++) {
            Interruption.check();
            if (counts[v] > 0) {
                Vec3 nearest = surface.closestPoint(points[v], reach * sums[v] / counts[v]);
                Vec3 point = nearest == null ? points[v] : nearest;
                candidates.add(new Ranked(v, point, -point.distance(points[v])));
            }
        }
        candidates.sort(null);
        for (Ranked candidate : candidates) {
            int v = candidate.vertex();
            probeOf[v] = anchors.size();
            if (-candidate.rank() <= SNAP * shortest[v]) {
                add(points[v], embedder.atVertex(v));
            } else if (chosen.within(candidate.point(), CROWDED * shortest[v]).isEmpty()) {
                add(candidate.point(), embedder.anchor(candidate.point()));
            } else {
                probeOf[v] = places.indexOf(Collections.min(
                        chosen.within(candidate.point(), CROWDED * shortest[v]),
                        Comparator.comparingDouble(candidate.point()::distanceSquared)));
            }
        }
        return candidates.size();
    }

    /** Lays the boundary's triangles on the probes, but for those that collapse or turn over. */
    private int[] facesOver(int[] boundary) {
        Vec3[] onSurface = places.toArray(Vec3[]::new);
        int[] laid = Arrays.stream(boundary).map(v -> probeOf[v]).toArray();
        return IntStream.range(0, boundary.length / 3)
                .filter(t -> {
                    Vec3 before = Triangle.of(points, boundary, t).areaVector();
                    return Triangle.of(onSurface, laid, t).areaVector().dot(before) > 1e-3 * before.dot(before);
                })
                .flatMap(t -> Arrays.stream(laid, 3 * t, 3 * t + 3))
                .toArray();
    }

    private void coverProtrusions(int boundaryVertices) {
        int[] vertices = surface.usedVertices();
        int budget = (int) (BUDGET * boundaryVertices);
        int stride = vertices.length / (FIRST_ROUND * boundaryVertices);
        if (stride > 1) {
            addGreedily(protruding(vertices, stride), neighbourhood, budget);
        }
        List<Ranked> passedOver = addGreedily(protruding(vertices, 1), neighbourhood, budget);
        // The convex hull is what meets a flat floor, so it is completed whatever that takes.
        addGreedily(passedOver, Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
    }

    /** A vertex usually lies on the same triangle of probes as the one before it, which saves a search. */
    private List<Ranked> protruding(int[] vertices, int stride) {
        List<Ranked> protruding = new ArrayList<>();
        Triangle witness = null;
        for (int i = 0; i < vertices.length; i += stride) {
            Interruption.check();
            Vec3 p = surface.point(vertices[i]);
            if (witness == null || witness.closestPoint(p).distance(p) > tolerance) {
                Overhang overhang = overhang(p, neighbourhood);
                witness = overhang.witness();
                if (overhang.distance() > tolerance) {
                    protruding.add(new Ranked(vertices[i], p, overhang.distance()));
                }
            }
        }
        return protruding;
    }

    /**
     * Adds the candidates that stick out most, and returns those that still may. Overhangs only shrink as probes are
     * added, so an old rank is an upper bound, and is renewed only when it comes first.
     */
    private List<Ranked> addGreedily(List<Ranked> candidates, double radius, int limit) {
        PriorityQueue<Ranked> queue = new PriorityQueue<>(candidates);
        List<Ranked> passedOver = new ArrayList<>();
        while (!queue.isEmpty() && anchors.size() < limit) {
            Interruption.check();
            Ranked top = queue.remove();
            Overhang overhang = overhang(top.point(), radius);
            if (overhang.distance() <= tolerance) {
                continue;
            }
            if (overhang.distance() < top.rank()) {
                queue.add(new Ranked(top.vertex(), top.point(), overhang.distance()));
            } else if (Double.isInfinite(radius) || isExposed(top.point(), overhang.direction())) {
                add(top.point(), embedder.anchor(top.point()));
            } else {
                passedOver.add(top);
            }
        }
        passedOver.addAll(queue);
        return passedOver;
    }

    /** A dimple, or a vertex of a buried part, sticks out too, but into the solid. */
    private boolean isExposed(Vec3 p, Vec3 direction) {
        return !interior.encloses(p.plus(direction, tolerance));
    }

    private Overhang overhang(Vec3 p, double radius) {
        List<Vec3> near = Double.isInfinite(radius) ? chosen.all() : chosen.within(p, radius);
        return Overhang.of(p, near.isEmpty() ? chosen.all() : near, tolerance);
    }

    private void add(Vec3 point, Anchor anchor) {
        double[] weights = anchor.weights();
        double sum = 0;
        for (int k = 0; k < 4; k++) {
            weights[k] = Math.abs(weights[k]) < SNAP ? 0 : Math.max(MIN_WEIGHT, weights[k]);
            sum += weights[k];
        }
        for (int k = 0; k < 4; k++) {
            weights[k] /= sum;
        }
        chosen.add(point);
        places.add(point);
        anchors.add(anchor);
    }
}
