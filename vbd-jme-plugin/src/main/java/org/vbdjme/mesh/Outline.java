package org.vbdjme.mesh;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;

/** Gathers the points, rings and balls whose convex hull is some shape: two rings make a cylinder. */
public final class Outline {
    /** How far a ring's sides may cut inside its circle, in metres. */
    private static final double SAG = 0.002;

    /** The fewest make a ring that rolls smoothly, and the most leave a hull room for two. */
    private static final int FEWEST_SIDES = 24, MOST_SIDES = 256;

    private final List<Vector3f> points = new ArrayList<>();

    /** Starts with no points. */
    public Outline() {}

    /** Adds a point. */
    public Outline point(Vector3f point) {
        points.add(point.clone());
        return this;
    }

    /** Adds points of three numbers each. */
    public Outline points(float[] xyz) {
        for (int at = 0; at < xyz.length; at += 3) {
            points.add(new Vector3f(xyz[at], xyz[at + 1], xyz[at + 2]));
        }
        return this;
    }

    /** Adds the corners of a box about the origin. */
    public Outline box(float halfX, float halfY, float halfZ) {
        for (int k = 0; k < 8; k++) {
            points.add(new Vector3f(k % 2 == 0 ? -halfX : halfX, k % 4 < 2 ? -halfY : halfY, k < 4 ? -halfZ : halfZ));
        }
        return this;
    }

    /** Adds a circle about the y axis. */
    public Outline ring(float y, float radius) {
        return ring(new Vector3f(0, y, 0), radius, sides(radius));
    }

    /** Adds a sphere. */
    public Outline ball(Vector3f centre, float radius) {
        return zone(centre, radius, -radius, radius);
    }

    /** Adds the part of a sphere that lies between two heights above its centre. */
    public Outline zone(Vector3f centre, float radius, float bottom, float top) {
        if (radius <= 0) {
            return point(centre);
        }
        double from = Math.asin(bottom / radius), to = Math.asin(top / radius);
        // A sphere sags both ways.
        int sides = Math.min(sides(2 * radius), MOST_SIDES / 2);
        int bands = (int) Math.max(1, Math.ceil(sides * (to - from) / (2 * Math.PI)));
        for (int band = 0; band <= bands; band++) {
            double latitude = from + (to - from) * band / bands;
            ring(centre.add(0, (float) (radius * Math.sin(latitude)), 0), (float) (radius * Math.cos(latitude)), sides);
        }
        return this;
    }

    /** Moves all the points so far. */
    public Outline transform(Transform transform) {
        points.forEach(point -> transform.transformVector(point, point));
        return this;
    }

    /** Returns the number of points. */
    public int size() {
        return points.size();
    }

    /** Returns the hull: see {@link ConvexHull#of}. */
    public Shell hull() {
        float[] xyz = new float[3 * points.size()];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = points.get(i / 3).get(i % 3);
        }
        return ConvexHull.of(xyz);
    }

    private Outline ring(Vector3f centre, float radius, int sides) {
        for (int k = 0; k < (radius > 0 ? sides : 1); k++) {
            double angle = 2 * Math.PI * k / sides;
            points.add(centre.add((float) (radius * Math.cos(angle)), 0, (float) (radius * Math.sin(angle))));
        }
        return this;
    }

    private static int sides(float radius) {
        int quarter = (int) Math.ceil(Math.PI / 4 * Math.sqrt(radius / (2 * SAG)));
        return Math.max(FEWEST_SIDES, Math.min(MOST_SIDES, 4 * quarter));
    }
}
