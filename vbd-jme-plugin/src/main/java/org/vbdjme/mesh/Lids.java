package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Triangles that close every hole of a surface, and their winding number by a tree of dipoles. */
final class Lids {
    /** A node counts as one dipole from this many of its radii away. */
    private static final double FAR = 2;

    /** A fan's triangles all reach its middle, so no tree can part them. A rim of more edges is shortened first. */
    private static final int LONGEST_FAN = 128;

    private final Triangle[] triangles;
    private final BoxTree tree;
    private final Dipole[] dipoles;

    private record Dipole(Vec3 centre, Vec3 areaVector, double farSquared) {}

    private record RimEdge(int from, int to) {}

    Lids(WeldedSurface surface, Edges edges, int[] signs) {
        Vec3[] points = fans(surface, rims(surface, edges, signs));
        int[] indices = new int[points.length];
        Arrays.setAll(indices, i -> i);
        triangles = new Triangle[points.length / 3];
        Arrays.setAll(triangles, t -> Triangle.of(points, indices, t));
        tree = new BoxTree(points, indices, 3);
        dipoles = new Dipole[isEmpty() ? 0 : tree.nodeCount()];
        Arrays.setAll(dipoles, this::dipole);
    }

    private static List<RimEdge> rims(WeldedSurface surface, Edges edges, int[] signs) {
        List<RimEdge> rims = new ArrayList<>();
        for (int edge = 0; edge < edges.count(); edge++) {
            int surplus = edges.surplus(edge, signs);
            for (int i = 0; i < Math.abs(surplus); i++) {
                int from = surface.vertex(edges.firstCorner(edge)), to = surface.nextVertex(edges.firstCorner(edge));
                rims.add(surplus > 0 ? new RimEdge(from, to) : new RimEdge(to, from));
            }
        }
        return rims;
    }

    /** Returns three points for each triangle. A fan's are a rim edge reversed, and the middle of its hole. */
    private static Vec3[] fans(WeldedSurface surface, List<RimEdge> rims) {
        DisjointSets holes = new DisjointSets(surface.pointCount());
        for (RimEdge edge : rims) {
            holes.join(edge.from(), edge.to());
        }
        Vec3[] middles = new Vec3[surface.pointCount()];
        Arrays.fill(middles, Vec3.ZERO);
        int[] counts = new int[middles.length];
        for (RimEdge edge : rims) {
            int hole = holes.find(edge.from());
            middles[hole] = middles[hole].toward(surface.point(edge.from()), 1.0 / ++counts[hole]);
        }
        List<Vec3> points = new ArrayList<>();
        List<RimEdge> left = rims;
        for (int before = Integer.MAX_VALUE; left.size() < before; ) {
            before = left.size();
            left = cutCorners(surface, left, holes, counts, points);
        }
        for (RimEdge edge : left) {
            points.add(surface.point(edge.to()));
            points.add(surface.point(edge.from()));
            points.add(middles[holes.find(edge.from())]);
        }
        return points.toArray(new Vec3[0]);
    }

    /** Covers pairs of successive edges of the long rims with a triangle each, and returns the rims that are left. */
    private static List<RimEdge> cutCorners(
            WeldedSurface surface, List<RimEdge> rims, DisjointSets holes, int[] counts, List<Vec3> points) {
        Map<Integer, Integer> leaving = new HashMap<>();
        for (int i = 0; i < rims.size(); i++) {
            if (counts[holes.find(rims.get(i).from())] > LONGEST_FAN) {
                leaving.put(rims.get(i).from(), i);
            }
        }
        BitSet covered = new BitSet();
        List<RimEdge> left = new ArrayList<>();
        for (int i = 0; i < rims.size(); i++) {
            RimEdge edge = rims.get(i);
            int next = leaving.getOrDefault(edge.to(), i), end = rims.get(next).to();
            if (next != i && !covered.get(i) && !covered.get(next) && end != edge.from()) {
                covered.set(i);
                covered.set(next);
                counts[holes.find(end)]--;
                points.addAll(List.of(surface.point(end), surface.point(edge.to()), surface.point(edge.from())));
                left.add(new RimEdge(edge.from(), end));
            }
        }
        IntStream.range(0, rims.size()).filter(i -> !covered.get(i)).forEach(i -> left.add(rims.get(i)));
        return left;
    }

    private Dipole dipole(int node) {
        Vec3 centre = Vec3.ZERO, areaVector = Vec3.ZERO;
        double area = 0;
        for (int i = 0; i < tree.itemCount(node); i++) {
            Triangle triangle = triangles[tree.item(node, i)];
            double weight = triangle.area() + Double.MIN_NORMAL;
            area += weight;
            centre = centre.toward(triangle.centroid(), weight / area);
            areaVector = areaVector.plus(triangle.areaVector());
        }
        double radius = 0;
        for (int i = 0; i < tree.itemCount(node); i++) {
            Triangle triangle = triangles[tree.item(node, i)];
            radius = Math.max(radius, centre.distance(triangle.a()));
            radius = Math.max(radius, Math.max(centre.distance(triangle.b()), centre.distance(triangle.c())));
        }
        return new Dipole(centre, areaVector, FAR * FAR * radius * radius);
    }

    boolean isEmpty() {
        return triangles.length == 0;
    }

    List<Triangle> triangles() {
        return Arrays.asList(triangles);
    }

    int crossings(Vec3 origin, Vec3 direction) {
        return tree.sumAlongRay(origin, direction, (t, p, d) -> triangles[t].crossing(p, d));
    }

    double winding(Vec3 p) {
        double angle = 0;
        int node = 0;
        while (node < dipoles.length) {
            Dipole dipole = dipoles[node];
            double distanceSquared = p.distanceSquared(dipole.centre());
            if (distanceSquared > dipole.farSquared()) {
                double flux = dipole.areaVector().dot(dipole.centre())
                        - dipole.areaVector().dot(p);
                angle += flux / (distanceSquared * Math.sqrt(distanceSquared));
                node = tree.after(node);
                continue;
            }
            if (tree.isLeaf(node)) {
                for (int i = 0; i < tree.itemCount(node); i++) {
                    angle += triangles[tree.item(node, i)].solidAngle(p);
                }
            }
            node++;
        }
        return angle / (4 * Math.PI);
    }
}
