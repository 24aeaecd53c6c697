package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;

import com.jme3.math.Vector3f;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.sim.collision.Seam;

/** Sticks part of one body that bends to another, and takes hold anew whenever either has torn. */
public final class Glue {
    /**
     * What it is like.
     *
     * @param stiffness in N/m for the whole patch, along the other body's normal; it may be infinite
     * @param slideStiffness the same, along the other's surface
     * @param colliding whether the two bodies still collide
     */
    public record Terms(float stiffness, float slideStiffness, boolean colliding) {
        /** As firm as the bodies are. */
        public static final Terms FIRM = new Terms(Float.POSITIVE_INFINITY, Float.POSITIVE_INFINITY, false);
    }

    private final Body body, other;
    private final Predicate<Vector3f> chosen;
    private Terms terms = Terms.FIRM;
    private @Nullable Seam seam;
    private volatile boolean empty;

    /** Takes a test of where the points of the first body's surface are at rest. */
    public Glue(Body body, Predicate<Vector3f> chosen, Body other) {
        this.body = body;
        this.chosen = chosen;
        this.other = other;
    }

    /** Changes what it is like. */
    public void setTerms(Terms next) {
        terms = next;
        if (seam != null) {
            seam.setTerms(next.stiffness(), next.slideStiffness(), next.colliding());
        }
    }

    /** Returns whether it has found that it holds no point. Any thread may ask. */
    public boolean isEmpty() {
        return empty;
    }

    /** Begins a step. */
    void advance() {
        if ((seam == null || !seam.isWhole()) && body.inWorld && other.inWorld && !empty) {
            float[] points = body.rest.probes().sample(body.rest.positions, 3);
            int[] probes = IntStream.range(0, points.length / 3)
                    .filter(probe ->
                            chosen.test(addTo(load(points, 3 * probe, new Vector3f()), 1, body.rest.centre, 0)))
                    .toArray();
            empty = probes.length == 0;
            seam = empty ? null : Seam.between(body.actor, probes, other.actor, other.rest);
            setTerms(terms);
        }
    }

    void release() {
        if (seam != null) {
            seam.part();
        }
    }
}
