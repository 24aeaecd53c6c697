package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decides which side of each triangle is outside. Triangles joined two to an edge form a patch and are made to agree.
 * A patch then faces the side from which clearly more rays escape. If neither side wins, as on the wall of a cavity,
 * it faces as it was drawn, unless the model as a whole is inside out.
 */
final class Orientation {
    private static final int RAYS_PER_PATCH = 8;
    private static final int RAYS_SHARED_BY_AREA = 512;
    /** Nearly the middle of the unit cube, but level with no Halton point, so no ray lies in an axis plane. */
    private static final Vec3 OFF_CENTRE = new Vec3(0.4993, 0.4993, 0.4993);

    private final WeldedSurface surface;
    private final Edges edges;
    private final int[] signs;
    private final int[] queue;

    /** Triangles that agree, with the running sum of their areas. */
    private record Patch(int[] triangles, double[] areaSums) {
        double area() {
            return areaSums[areaSums.length - 1];
        }

        int triangleAt(double areaShare) {
            int found = Arrays.binarySearch(areaSums, areaShare * area());
            return triangles[found < 0 ? -found - 1 : found];
        }
    }

    /** How many rays escape from each side of a patch. */
    private record View(int front, int back) {
        int verdict() {
            return front > 2 * back + 1 ? 1 : back > 2 * front + 1 ? -1 : 0;
        }
    }

    private Orientation(WeldedSurface surface, Edges edges) {
        this.surface = surface;
        this.edges = edges;
        signs = new int[surface.triangleCount()];
        queue = new int[signs.length];
    }

    /** Returns 1 for a triangle that faces out, -1 for one that faces in, and 0 for a wall between two solids. */
    static int[] signs(WeldedSurface surface, Edges edges) {
        Orientation orientation = new Orientation(surface, edges);
        orientation.turnOutward(orientation.patches());
        return orientation.signs;
    }

    private List<Patch> patches() {
        List<Patch> patches = new ArrayList<>();
        for (int t = 0; t < signs.length; t++) {
            if (signs[t] == 0) {
                patches.add(faceAsMostlyDrawn(flood(t)));
            }
        }
        return patches;
    }

    private int[] flood(int seed) {
        signs[seed] = 1;
        queue[0] = seed;
        int end = 1;
        for (int next = 0; next < end; next++) {
            end = signNeighbours(queue[next], end);
        }
        return Arrays.copyOf(queue, end);
    }

    private int signNeighbours(int t, int queueEnd) {
        int end = queueEnd;
        for (int corner = 3 * t; corner < 3 * t + 3; corner++) {
            int twin = edges.twin(corner);
            if (twin >= 0 && signs[twin / 3] == 0) {
                signs[twin / 3] = -signs[t] * edges.alignment(corner, twin);
                queue[end++] = twin / 3;
            }
        }
        return end;
    }

    private Patch faceAsMostlyDrawn(int[] triangles) {
        double[] areaSums = new double[triangles.length];
        double sum = 0, signedSum = 0;
        for (int i = 0; i < triangles.length; i++) {
            double area = surface.triangle(triangles[i]).area();
            sum += area;
            signedSum += signs[triangles[i]] * area;
            areaSums[i] = sum;
        }
        Patch patch = new Patch(triangles, areaSums);
        multiply(patch, signedSum < 0 ? -1 : 1);
        return patch;
    }

    private void turnOutward(List<Patch> patches) {
        double totalArea = 0;
        for (Patch patch : patches) {
            totalArea += patch.area();
        }
        List<Patch> undecided = new ArrayList<>();
        double outwardArea = 0;
        for (Patch patch : patches) {
            Interruption.check();
            View view = look(patch, RAYS_PER_PATCH + (int) (RAYS_SHARED_BY_AREA * patch.area() / totalArea));
            outwardArea += view.verdict() * patch.area();
            if (view.verdict() != 0) {
                multiply(patch, view.verdict());
            } else if (view.front() + view.back() == 0 && surface.isTwoSided(patch.triangleAt(0.5))) {
                multiply(patch, 0);
            } else {
                undecided.add(patch);
            }
        }
        for (Patch patch : undecided) {
            multiply(patch, outwardArea < 0 ? -1 : 1);
        }
    }

    private View look(Patch patch, int rays) {
        int front = 0, back = 0;
        for (int ray = 0; ray < rays; ray++) {
            int t = patch.triangleAt((ray + 0.5) / rays);
            Triangle triangle = surface.triangle(t);
            Vec3 scatter = Vec3.evenlySpread(ray + 1).minus(OFF_CENTRE);
            Vec3 direction = triangle.areaVector().unit().times(signs[t]).plus(scatter.unit(), 0.9);
            front += escapes(triangle.centroid(), direction) ? 1 : 0;
            back += escapes(triangle.centroid(), direction.times(-1)) ? 1 : 0;
        }
        return new View(front, back);
    }

    private boolean escapes(Vec3 from, Vec3 direction) {
        Vec3 origin = from.plus(direction, 1e-5 * surface.size());
        return surface.tree()
                        .sumAlongRay(
                                origin,
                                direction,
                                (t, p, d) -> Math.abs(surface.triangle(t).crossing(p, d)))
                == 0;
    }

    private void multiply(Patch patch, int factor) {
        if (factor != 1) {
            for (int t : patch.triangles()) {
                signs[t] *= factor;
            }
        }
    }
}
