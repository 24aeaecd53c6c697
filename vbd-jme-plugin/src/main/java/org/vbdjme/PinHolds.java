package org.vbdjme;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Anatomy;
import org.vbdjme.sim.Bond;
import org.vbdjme.sim.Hold;
import org.vbdjme.sim.Puppet;
import org.vbdjme.sim.SoftHold;
import org.vbdjme.sim.Tether;
import org.vbdjme.sim.Tie;
import org.vbdjme.sim.collision.Track;

/** Turns a pin that follows something into holds: hard where its weight is 1, and soft or tethered elsewhere. */
final class PinHolds {
    /** Paint is seldom exactly 0 or 1. */
    private static final float SLACK = 2e-3f;

    /** A hold, and the body's first vertices that it takes. */
    record Part(Hold hold, BitSet vertices) {}

    private PinHolds() {}

    /** Returns those that take any vertex, given each one's weight. A bond takes those that would be fixed. */
    static List<Part> of(
            Pin pin, float[] weights, Anatomy anatomy, Track frame, @Nullable Puppet skin, @Nullable Bond bond) {
        float[] reaches = spread("a pin's distances", pin.maxDistances, anatomy),
                backstops = spread("a pin's backstops", pin.backstops, anatomy);
        boolean soft = Float.isFinite(pin.getStiffness());
        BitSet fixed = new BitSet(), sprung = new BitSet(), tethered = new BitSet();
        for (int v = 0; v < weights.length; v++) {
            boolean limited = Float.isFinite(reaches[v]);
            reaches[v] *= limited ? 1 - weights[v] : 1;
            fixed.set(v, !soft && (weights[v] > 1 - SLACK || reaches[v] == 0));
            sprung.set(v, !fixed.get(v) && weights[v] > SLACK && (soft || !limited));
            tethered.set(v, !fixed.get(v) && (limited || Float.isFinite(backstops[v])));
        }
        Hold hard = pin.kind == Pin.Kind.TIE ? new Tie(frame) : Hold.pin(frame).on(skin);
        return Stream.of(
                        new Part(bond == null ? hard : bond, fixed),
                        new Part(new SoftHold(frame, weights, pin.getStiffness()).on(skin), sprung),
                        new Part(
                                new Tether(
                                                frame,
                                                reaches,
                                                backstops,
                                                tethered.isEmpty() ? new float[0] : anatomy.normals())
                                        .on(skin),
                                tethered))
                .filter(part -> !part.vertices.isEmpty())
                .toList();
    }

    /** Returns the hold of a pin to a line, a plane or a box. */
    static List<Part> ofGuide(Pin pin, float[] weights) {
        BitSet vertices = new BitSet();
        IntStream.range(0, weights.length).filter(v -> weights[v] > 0).forEach(vertices::set);
        Hold hold =
                switch (pin.kind) {
                    case LINE -> Hold.line(pin.axis);
                    case PLANE -> Hold.plane(pin.axis);
                    default -> Hold.box(pin.centre, pin.axis);
                };
        return vertices.isEmpty() ? List.of() : List.of(new Part(hold, vertices));
    }

    /** Returns a value for each simulated vertex. */
    private static float[] spread(String what, float[] values, Anatomy anatomy) {
        if (values.length > 1) {
            return anatomy.sources().get().sample(Require.oneForEachVertex(what, values, anatomy.modelVertices()), 1);
        }
        float[] each = new float[anatomy.count()];
        Arrays.fill(each, values[0]);
        return each;
    }
}
