package org.vbdjme.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** What the solver relies on in the rest data of any model. */
@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class MeshPropertiesTest {
    @Property(seed = "1")
    void noTetHasTwoCornersOfOneColour(@ForAll long seed) {
        Random random = new Random(seed);
        RestBody body = new RestBody(Mesher.generate(warped(random), 1 + random.nextInt(5)));

        assertColoured(body, body.tets, 4);
    }

    @Property(seed = "2", tries = 100)
    void norHasAnyTriangleOrSpringWhateverColoursItInherits(@ForAll long seed) {
        Random random = new Random(seed);
        Surface sheet = TestSurfaces.sheet(1 + random.nextInt(5), (u, v) -> new Vec3(u, v, 0.1 * random.nextDouble()));
        int count = sheet.positions().length / 3;
        List<ThinMesh.Spring> springs = random.ints(random.nextInt(3 * count), 0, count)
                .mapToObj(a -> new ThinMesh.Spring(a, (a + 1 + random.nextInt(count - 1)) % count, 1, 1, 0))
                .toList();
        int[] inherited = random.ints(count, -1, 5).toArray();
        RestThin body = new RestThin(
                ThinMesh.coloured(sheet.positions(), sheet.triangles(), springs, new float[count], inherited));

        assertColoured(body, body.triangles, 3);
        assertColoured(body, body.springEnds, 2);
    }

    @Property(seed = "3")
    void weightsSumToOneAndCarryTheModelThroughAnyAffineMap(@ForAll long seed) {
        Random random = new Random(seed);
        Surface model = warped(random);
        Solid solid = Mesher.generate(model, 1 + random.nextInt(5));
        double[] map = random.doubles(12, -1, 1).toArray();

        for (Embedding embedding : List.of(solid.drawn(), solid.probes())) {
            for (int at = 0; at < embedding.weights().length; at += 4) {
                float[] weights = Arrays.copyOfRange(embedding.weights(), at, at + 4);
                assertEquals(1, weights[0] + weights[1] + weights[2] + weights[3], 1e-5f);
                // A point far outside its tet would magnify each wobble.
                assertTrue(SolidChecks.least(weights) > -1, () -> Arrays.toString(weights));
            }
        }
        assertArrayEquals(
                mapped(model.positions(), map),
                solid.drawn().sample(mapped(solid.mesh().getPositions(), map), 3),
                1e-4f);
    }

    /** Returns a box, a ball, a ring or a bowl, stretched, sheared and waved. */
    private static Surface warped(Random random) {
        Surface shape =
                switch (random.nextInt(4)) {
                    case 0 -> TestSurfaces.box(1, 1, 1);
                    case 1 -> TestSurfaces.of(new Sphere(6, 8, 0.5f));
                    case 2 -> TestSurfaces.of(new Torus(10, 5, 0.15f, 0.4f));
                    default -> TestSurfaces.sheet(5, (u, v) -> new Vec3(u, u * u + v * v, v));
                };
        double[] k = random.doubles(5, 0.3, 2).toArray();
        return TestSurfaces.mapped(
                shape,
                p -> new Vec3(
                        k[0] * p.x() + (k[1] - 1) * p.y(),
                        k[2] * p.y() + 0.2 * Math.sin(3 * k[3] * p.x()),
                        k[4] * p.z()));
    }

    private static float[] mapped(float[] points, double[] rows) {
        float[] images = new float[points.length];
        for (int i = 0; i < points.length; i++) {
            int row = 4 * (i % 3), at = i - i % 3;
            images[i] = (float) (rows[row] * points[at]
                    + rows[row + 1] * points[at + 1]
                    + rows[row + 2] * points[at + 2]
                    + rows[row + 3]);
        }
        return images;
    }

    private static void assertColoured(RestShape body, int[] elements, int corners) {
        int[] colours = IntStream.range(0, body.vertexCount())
                .map(v -> (int) Arrays.stream(body.colourStarts)
                        .filter(start -> start <= v)
                        .count())
                .toArray();
        for (int i = 0; i < elements.length; i++) {
            for (int j = i - i % corners; j < i; j++) {
                assertNotEquals(colours[elements[i]], colours[elements[j]], "element " + i / corners);
            }
        }
    }
}
