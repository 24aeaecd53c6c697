package org.vbdjme.mesh;

import java.util.Comparator;
import java.util.PriorityQueue;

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
    private final Fans fans;
    private final Quadric[] quadrics;
    private final boolean[] onRim;
    private final int[] changed;
    private final PriorityQueue<Collapse> queue = new PriorityQueue<>(Comparator.comparingDouble(Collapse::error));
    private int collapses;
    private int faces;

    private Simplifier(Shell shell) {
        points = Vec3.unpack(shell.points);
        fans = new Fans(shell.faces, points.length);
        faces = shell.faces.length / 3;
        quadrics = new Quadric[points.length];
        onRim = new boolean[points.length];
        changed = new int[points.length];
        for (int v = 0; v < points.length; v++) {
            quadrics[v] = new Quadric();
        }
        for (int corner = 0; corner < shell.faces.length; corner++) {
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
        return Shell.of(new Surface(positions, simplifier.fans.remaining()), shell.oneSided);
    }

    /** A rim is kept in place by a wall that stands on it. */
    private void addSide(int side, boolean rim) {
        int from = fans.corners[side], to = fans.corners[Sides.next(side)];
        Triangle face = Triangle.of(points, fans.corners, side / 3);
        Vec3 normal = face.areaVector().unit(), along = points[to].minus(points[from]);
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

    private boolean isSound(Collapse collapse) {
        int between = fans.between(collapse.from, collapse.onto);
        return fans.linkSize(collapse.from, collapse.onto) > between + 2
                && (between == 1 || !onRim[collapse.from] || !onRim[collapse.onto])
                && staysUpright(collapse.from, collapse.onto, collapse.place)
                && staysUpright(collapse.onto, collapse.from, collapse.place);
    }

    private boolean staysUpright(int moved, int other, Vec3 place) {
        Vec3 home = points[moved];
        boolean upright = true;
        for (int face : fans.about(moved)) {
            Vec3 before = Triangle.of(points, fans.corners, face).areaVector().unit();
            points[moved] = place;
            Vec3 after = Triangle.of(points, fans.corners, face).areaVector().unit();
            points[moved] = home;
            upright &= before.dot(after) > UPRIGHT || fans.has(face, other);
        }
        return upright;
    }

    private void apply(Collapse collapse) {
        int from = collapse.from, onto = collapse.onto;
        faces -= fans.collapse(from, onto);
        points[onto] = collapse.place;
        quadrics[onto] = quadrics[onto].plus(quadrics[from]);
        onRim[onto] |= onRim[from];
        changed[from] = changed[onto] = ++collapses;
        for (int neighbour : fans.neighbours(onto)) {
            offer(neighbour, onto);
        }
    }
}
