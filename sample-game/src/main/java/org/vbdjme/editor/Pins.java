package org.vbdjme.editor;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Pin;
import org.vbdjme.VbdDeformableControl;
import org.vbdjme.VbdTubeControl;

/** Painting pins on a cloth or a soft body. */
final class Pins {
    /** A vertex is at the top if it is within this share of the body's height of it. */
    private static final float TOP = 0.02f;

    private Pins() {}

    /** Returns a spatial's Control, or null if it has none whose mesh can be painted. */
    static @Nullable VbdDeformableControl paintable(Spatial spatial) {
        VbdDeformableControl body = spatial.getControl(VbdDeformableControl.class);
        return body instanceof VbdTubeControl ? null : body;
    }

    /** Returns the world points of the vertices that pins count. A run says why an unreadable model has none. */
    static List<Vector3f> points(VbdDeformableControl body) {
        try {
            return body.getRestPositions().stream()
                    .map(point -> body.getSpatial().localToWorld(point, point))
                    .toList();
        } catch (IllegalArgumentException unreadable) {
            return List.of();
        }
    }

    /** Returns a pin's weights, which are 0 if the pin does not fit its model. */
    static float[] weights(VbdDeformableControl body, Pin pin) {
        try {
            return body.getWeights(pin);
        } catch (IllegalArgumentException misfit) {
            return new float[points(body).size()];
        }
    }

    /** Returns, for each vertex, the most that any pin holds it. */
    static float[] weights(VbdDeformableControl body, int vertices) {
        float[] most = new float[vertices];
        for (Pin pin : body.getPins()) {
            float[] weights = weights(body, pin);
            IntStream.range(0, vertices).forEach(v -> most[v] = Math.max(most[v], weights[v]));
        }
        return most;
    }

    /** Returns the vertices, among those whose world points pass a test, that do not have a weight yet. */
    static int[] select(VbdDeformableControl body, Predicate<Vector3f> chosen, float weight) {
        List<Vector3f> points = points(body);
        float[] now = weights(body, points.size());
        return IntStream.range(0, now.length)
                .filter(v -> now[v] != weight && chosen.test(points.get(v)))
                .toArray();
    }

    static int[] top(VbdDeformableControl body) {
        DoubleSummaryStatistics heights =
                points(body).stream().mapToDouble(point -> point.y).summaryStatistics();
        double line = heights.getMax() - TOP * (heights.getMax() - heights.getMin());
        return select(body, point -> point.y >= line, 1);
    }

    /**
     * Gives some vertices a weight in the newest pin, or in a new one, and takes them from the others. A pin that is
     * left with no vertex goes.
     */
    static void paint(VbdDeformableControl body, int[] vertices, float weight, boolean newPin) {
        if (weight > 0 && (newPin || body.getPins().isEmpty())) {
            body.pinVertices();
        }
        List<Pin> pins = body.getPins();
        for (Pin pin : pins) {
            float[] before = weights(body, pin), after = before.clone();
            Arrays.stream(vertices).forEach(v -> after[v] = pin == pins.get(pins.size() - 1) ? weight : 0);
            if (Arrays.equals(before, after)) {
                continue;
            }
            pin.setWeights(after);
            if (count(after) == 0) {
                body.unpin(pin);
            }
        }
    }

    static long count(float[] weights) {
        return IntStream.range(0, weights.length).filter(v -> weights[v] > 0).count();
    }
}
