package org.vbdjme.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvexHullTest {
    private final Random random = new Random(1);

    /** Returns points in a random pose. */
    private float[] posed(int count, IntFunction<Vector3f> point) {
        Quaternion rotation =
                new Quaternion().fromAngles(random.nextFloat(6), random.nextFloat(6), random.nextFloat(6));
        Transform pose = new Transform(new Vector3f(3, -2, 1), rotation);
        float[] xyz = new float[3 * count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(pose.transformVector(point.apply(i), null).toArray(null), 0, xyz, 3 * i, 3);
        }
        return xyz;
    }

    private Vector3f gaussian() {
        return new Vector3f(
                (float) random.nextGaussian(), (float) random.nextGaussian(), (float) random.nextGaussian());
    }

    private static Triangle face(Shell shell, int face) {
        return Triangle.of(Vec3.unpack(shell.points), shell.faces, face);
    }

    private static void assertWraps(Shell hull, float[] points, double tolerance) {
        assertTrue(hull.oneSided && new Sides(hull.faces).close());
        assertEquals(2 * hull.pointCount() - 4, hull.faces.length / 3, "faces of a sphere");
        Vec3[] all = Vec3.unpack(points);
        double most = 0;
        for (int f = 0; f < hull.faces.length / 3; f++) {
            Triangle face = face(hull, f);
            Vec3 normal = face.areaVector().unit();
            for (Vec3 point : all) {
                most = Math.max(most, point.minus(face.a()).dot(normal));
            }
        }
        assertEquals(0, most, tolerance);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 10, 1000})
    void aCloudIsWrapped(int count) {
        for (int trial = 0; trial < 20; trial++) {
            float[] points = posed(count, i -> gaussian());
            assertWraps(ConvexHull.of(points), points, 1e-3);
        }
    }

    @Test
    void aLatticeInAnyPoseKeepsOnlyItsCorners() {
        for (int trial = 0; trial < 50; trial++) {
            float[] points =
                    posed(2000, i -> new Vector3f(i % 10, i / 10 % 10, i / 100 % 10).multLocal(0.1f, 0.2f, 0.05f));
            Shell hull = ConvexHull.of(points);
            assertEquals(8, hull.pointCount());
            assertWraps(hull, points, 1e-5);
        }
    }

    @Test
    void aFineBallKeepsToTheLimitOfCorners() {
        float[] points = posed(10_000, i -> gaussian().normalizeLocal());
        Shell hull = ConvexHull.of(points);
        assertEquals(ConvexHull.MOST_CORNERS, hull.pointCount());
        assertWraps(hull, points, 0.005);
    }

    @Test
    void pointsWithNoVolumeMakeASheetASegmentOrAPoint() {
        for (int trial = 0; trial < 50; trial++) {
            Shell sheet = ConvexHull.of(posed(100, i -> new Vector3f(i % 10, i / 10 % 10, 0)));
            assertFalse(sheet.oneSided);
            assertEquals(6, sheet.faces.length);
            assertEquals(81, face(sheet, 0).area() + face(sheet, 1).area(), 1e-3);
        }
        Shell segment = ConvexHull.of(posed(5, i -> new Vector3f(i, 0, 0)));
        assertArrayEquals(new int[] {0, 1, 1}, segment.faces);
        assertEquals(4, segment.spacing, 1e-5f);
        assertArrayEquals(new float[] {1, 2, 3}, ConvexHull.of(new float[] {1, 2, 3, 1, 2, 3}).points);
    }

    @Test
    void refusesWhatIsNoPoint() {
        assertThrows(IllegalArgumentException.class, () -> ConvexHull.of(new float[0]));
        assertThrows(IllegalArgumentException.class, () -> ConvexHull.of(new float[] {0, Float.NaN, 0}));
    }
}
