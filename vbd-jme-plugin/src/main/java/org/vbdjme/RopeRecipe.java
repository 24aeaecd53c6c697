package org.vbdjme;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Packed;
import org.vbdjme.backend.Schedule;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.sim.RopeMake;

/** How a {@link VbdRopeControl} becomes a body: laid from its start to its end, in an arc if it is longer than that. */
record RopeRecipe(VbdRopeControl control, Vector3f start, Vector3f end, int segments) implements TubeRecipe {
    /** Left to itself, a rope has springs of about this many metres, and between these many of them. */
    private static final float SEGMENT = 0.05f;

    private static final int FEWEST = 16, MOST = 200;

    @Override
    public Callable<Twin> plan(DrawnModel model, Schedule schedule) {
        Vector3f from = place(start, VbdRopeControl.START),
                chord = place(end, VbdRopeControl.END).subtractLocal(from);
        float span = chord.length(), wanted = control.lengthOr(span);
        // A rope that is too short for its ties begins long enough, and is wound in.
        float length = Require.between(
                "its length",
                tieOf(VbdRopeControl.END) == null ? wanted : Math.max(wanted, span),
                VbdRopeControl.SHORTEST,
                VbdRopeControl.LONGEST);
        Vector3f down = control.getSpatial().getWorldRotation().inverse().multLocal(new Vector3f(0, -1, 0));
        int count = segments > 0 ? segments : Math.max(FEWEST, Math.min(MOST, Math.round(length / SEGMENT)));
        RopeMake make = control.make(length);
        return TubeRecipe.job(model, () -> make.lay(arc(from, chord, down, length, count)), control.material(), make);
    }

    /** Returns where an end begins, in the body frame. */
    private Vector3f place(Vector3f local, int particle) {
        Spatial own = control.getSpatial(), anchor = tieOf(particle);
        return (anchor == null ? local.clone() : own.worldToLocal(anchor.getWorldTranslation(), null))
                .multLocal(own.getWorldScale());
    }

    private @Nullable Spatial tieOf(int particle) {
        return control.pins.stream()
                .filter(pin -> pin.kind == Pin.Kind.TIE && pin.region.hasVertex(particle))
                .findFirst()
                .map(pin -> pin.anchor)
                .orElse(null);
    }

    /** Returns points at equal distances along a circle, or along the chord if the rope is no longer than that. */
    private static float[] arc(Vector3f from, Vector3f chord, Vector3f down, float length, int count) {
        Vector3f along = chord.length() > 1e-6f * length ? chord.normalize() : down.cross(sideways(down));
        Vector3f sag = down.subtract(along.mult(along.dot(down)));
        sag = sag.length() > 1e-3f ? sag.normalizeLocal() : sideways(along);
        // The turn at each particle, by bisection: the chord shrinks to nothing as the circle closes.
        double low = 0, high = 2 * Math.PI / count;
        for (int i = 0; i < 50; i++) {
            double turn = (low + high) / 2;
            boolean tooStraight = length / count * Math.sin(count * turn / 2) / Math.sin(turn / 2) > chord.length();
            low = tooStraight ? turn : low;
            high = tooStraight ? high : turn;
        }
        double turn = length > 1.0001f * chord.length() ? low : 0, x = 0, y = 0;
        float[] path = new float[3 * (count + 1)];
        for (int i = 0; i <= count; i++) {
            // A perfectly straight rope would stand on its end, and a flat one would never coil.
            float flaw = i == 0 || i == count ? 0 : 1e-3f * length / count;
            Packed.store(
                    path,
                    3 * i,
                    from.add(along.mult((float) x))
                            .addLocal(sag.mult((float) y + flaw * FastMath.sin(i)))
                            .addLocal(along.cross(sag).multLocal(flaw * FastMath.cos(0.7f * i))));
            x += length / count * Math.cos(turn * ((count - 1) / 2.0 - i));
            y += length / count * Math.sin(turn * ((count - 1) / 2.0 - i));
        }
        return path;
    }

    private static Vector3f sideways(Vector3f unit) {
        return unit.cross(Math.abs(unit.z) < 0.9f ? Vector3f.UNIT_Z : Vector3f.UNIT_X)
                .normalizeLocal();
    }
}
