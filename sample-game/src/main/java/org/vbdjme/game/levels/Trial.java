package org.vbdjme.game.levels;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.Dwell;
import org.vbdjme.game.Parts;
import org.vbdjme.game.Stage;

/** One of the sandbox's stress tests: an ordeal, and then a wait for the specimen to come through it. */
final class Trial {
    /** What is done to a specimen. */
    interface Ordeal {
        /** Is given the share of its time that has gone: 0 at first, and 1 at last. */
        void inflict(float share);
    }

    /** The seconds that a specimen has to come through. */
    private static final float PATIENCE = 8;

    /** How far, as a share of its size, the mean vertex may be from its place in a body that has its shape. */
    private static final float NEAR = 0.05f;

    final Spatial specimen;

    private final String name;
    private final float duration;
    private final BooleanSupplier through;
    private final Ordeal ordeal;
    private final Dwell steady = new Dwell(0.3f);
    private boolean running;
    private boolean passed;
    private float seconds;

    Trial(String name, Spatial specimen, float duration, BooleanSupplier through, Ordeal ordeal) {
        this.name = name;
        this.specimen = specimen;
        this.duration = duration;
        this.through = through;
        this.ordeal = ordeal;
    }

    /** Returns a trial that a body passes by regaining its shape. */
    static Trial ofShape(String name, VbdSoftBodyControl body, float duration, Ordeal ordeal) {
        Spatial model = body.getSpatial();
        Vector3f[] rest = verticesOf(model);
        float near = NEAR * 2 * Parts.bound(model).getExtent(null).length();
        // A free body's spatial follows its best-fit pose, so what is left in its mesh is deformation.
        BooleanSupplier inShape = () -> {
            Vector3f[] now = verticesOf(model);
            return IntStream.range(0, rest.length)
                            .mapToDouble(v -> now[v].distance(rest[v]))
                            .sum()
                    < near * rest.length;
        };
        return new Trial(name, model, duration, inShape, ordeal);
    }

    private static Vector3f[] verticesOf(Spatial model) {
        return BufferUtils.getVector3Array(Parts.of(model).get(0).getMesh().getFloatBuffer(VertexBuffer.Type.Position));
    }

    /** Does nothing in the middle of an ordeal, whose clamps would jump. */
    void start() {
        if (!running || seconds >= duration) {
            running = true;
            passed = false;
            seconds = 0;
            ordeal.inflict(0);
        }
    }

    void update(float tpf) {
        if (!running || tpf == 0) {
            return;
        }
        boolean suffering = seconds < duration;
        seconds += tpf;
        if (suffering) {
            ordeal.inflict(Math.min(1, seconds / duration));
        }
        passed = steady.hasLasted(!suffering && through.getAsBoolean(), tpf);
        running = !passed;
    }

    boolean hasPassed() {
        return passed;
    }

    boolean hasFailed() {
        return Stage.hasSunk(specimen) || (running && seconds > duration + PATIENCE);
    }

    @Override
    public String toString() {
        return name + (passed ? ": passed" : running ? "..." : "");
    }
}
