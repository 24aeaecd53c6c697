package org.vbdjme.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Makes a shell cheap to collide with, by collapsing the edges that change its shape least. Unlike {@link Decimation},
 * it moves points and makes slivers freely, since nothing is simulated on them. Holes, rims and parts stay.
 */
public final class Simplifier {
    /** It stops between these numbers of faces, as soon as a collapse would cost more than the tolerance. */
    private static final int FEWEST_FACES = 256, MOST_FACES = 1000;
    /** As a share of the longest side. */
    private static final double TOLERANCE = 0.003;
    /** On a flat, where no collapse costs anything, this share of their length sends short edges first. */
    private static final double BREVITY = 1e-3;
    /** The cosine of the most that a collapse may tilt a face. */
    private static final double UPRIGHT = 0.3;

    /** The heap that it takes for each face, with the shell. */
    private static final int FACE_BYTES = 700;

    /** It is void once either end has changed since the count of collapses was {@code made}. */
    private record Collapse(int from, int onto, Vec3 place, double error, int made) {}

    private final Vec3[] points;
    private final int[] corners;
    private final Quadric[] quadrics;
    private final boolean[] onRim;
    private final int[] changed;
    private final List<List<Integer>> fans = new ArrayList<>();
    private final PriorityQueue<Collapse> queue = new PriorityQueue<>(Comparator.comparingDouble(Collapse::error));
    private int collapses;
    private int faces;

    private Simplifier(Shell shell) {
        points = Vec3.unpack(shell.points);
        corners = shell.faces.clone();
        faces = corners.length / 3;
        quadrics = new Quadric[points.length];
        onRim = new boolean[points.length];
        changed = new int[points.length];
        for (int v = 0; v < points.length; v++) {
            quadrics[v] = new Quadric();
            fans.add(new ArrayList<>());
        }
        for (int corner = 0; corner < corners.length; corner++) {
            addSide(corner, shell.edgeBends[shell.sideEdges[corner]] == Shell.RIM);
        }
        for (int at = 0; at < shell.edges.length; at += 2) {
            offer(shell.edges[at], shell.edges[at + 1]);
        }
    }

    /** Returns a shell of triangles with few faces, which is the same one if it has few already. */
    public static Shell of(Shell shell) {
        if (shell.faces.length <= 3 * FEWEST_FACES || !shell.hasArea) {
            return shell;
        }
        Limit.TRIANGLES.require(shell.faces.length / 3, FACE_BYTES);
        Simplifier simplifier = new Simplifier(shell);
        simplifier.collapseUpTo(
                TOLERANCE * Bounds.of(simplifier.points, shell.faces).longestSide());
        float[] positions = new float[shell.points.length];
        for (int v = 0; v < simplifier.points.length; v++) {
            simplifier.points[v].store(positions, v);
        }
        int[] kept = Arrays.stream(simplifier.corners).filter(v -> v >= 0).toArray();
        return Shell.of(new Surface(positions, kept), shell.oneSided);
    }

    /** A rim is kept in place by a wall that stands on it. */
    private void addSide(int side, boolean rim) {
        int from = corners[side], to = corners[Sides.next(side)];
        Triangle face = Triangle.of(points, corners, side / 3);
        Vec3 normal = face.areaVector().unit(), along = points[to].minus(points[from]);
        fans.get(from).add(side / 3);
        quadrics[from].addPlane(normal, points[from], face.area());
        for (int end : rim ? new int[] {from, to} : new int[0]) {
            onRim[end] = true;
            quadrics[end].addPlane(along.cross(normal).unit(), points[end], along.dot(along));
        }
    }

    private void collapseUpTo(double tolerance) {
        while (faces > FEWEST_FACES && !queue.isEmpty()) {
            Interruption.check();
            Collapse next = queue.remove();
            if (faces <= MOST_FACES && next.error > tolerance * tolerance) {
                return;
            }
            if (Math.max(changed[next.from], changed[next.onto]) <= next.made && isSound(next)) {
                apply(next);
            }
        }
    }

    private void offer(int from, int onto) {
        Quadric both = quadrics[from].plus(quadrics[onto]);
        Vec3 place = both.best(points[from].toward(points[onto], 0.5));
        double error = both.error(place) + BREVITY * BREVITY * points[from].distanceSquared(points[onto]);
        queue.add(new Collapse(from, onto, place, error, collapses));
    }

    /** The ends may share only the neighbours across their own faces, or the surface would be pinched. */
    private boolean isSound(Collapse collapse) {
        int[] first = neighbours(collapse.from), second = neighbours(collapse.onto);
        long shared = Arrays.stream(first)
                .filter(v -> Arrays.binarySearch(second, v) >= 0)
                .count();
        long between = fans.get(collapse.from).stream()
                .filter(fans.get(collapse.onto)::contains)
                .count();
        return shared == between
                && first.length + second.length - shared > between + 2
                && (between == 1 || !onRim[collapse.from] || !onRim[collapse.onto])
                && staysUpright(collapse.from, collapse.onto, collapse.place)
                && staysUpright(collapse.onto, collapse.from, collapse.place);
    }

    private boolean staysUpright(int moved, int other, Vec3 place) {
        Vec3 home = points[moved];
        boolean upright = true;
        for (int face : fans.get(moved)) {
            Vec3 before = Triangle.of(points, corners, face).areaVector().unit();
            points[moved] = place;
            Vec3 after = Triangle.of(points, corners, face).areaVector().unit();
            points[moved] = home;
            upright &= before.dot(after) > UPRIGHT || fans.get(other).contains(face);
        }
        return upright;
    }

    private void apply(Collapse collapse) {
        int from = collapse.from, onto = collapse.onto;
        for (Integer face : List.copyOf(fans.get(from))) {
            boolean vanishes = fans.get(onto).contains(face);
            faces -= vanishes ? 1 : 0;
            for (int corner = 3 * face; corner < 3 * face + 3; corner++) {
                if (vanishes) {
                    fans.get(corners[corner]).remove(face);
                    corners[corner] = -1;
                } else if (corners[corner] == from) {
                    corners[corner] = onto;
                    fans.get(onto).add(face);
                }
            }
        }
        points[onto] = collapse.place;
        quadrics[onto] = quadrics[onto].plus(quadrics[from]);
        onRim[onto] |= onRim[from];
        changed[from] = changed[onto] = ++collapses;
        for (int neighbour : neighbours(onto)) {
            offer(neighbour, onto);
        }
    }

    /** Returns them in ascending order. */
    private int[] neighbours(int point) {
        return fans.get(point).stream()
                .flatMapToInt(face -> IntStream.of(corners[3 * face], corners[3 * face + 1], corners[3 * face + 2]))
                .filter(v -> v != point)
                .distinct()
                .sorted()
                .toArray();
    }
}
