package org.vbdjme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Schedule;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.sim.RopeMake;

/** How a {@link VbdRopeControl} becomes a body: laid from its start to its end, in an arc if it is longer than that. */
record RopeRecipe(VbdRopeControl control, Vector3f start, Vector3f end, int segments) implements TubeRecipe {
    /** Left to itself, a rope has springs of about this many metres, and between these many of them. */
    private static final float SEGMENT = 0.05f;

    private static final int FEWEST = 16, MOST = 200;
    /** A perfectly straight rope would stand on its end, and a flat one would never coil. */
    private static final float FLAW = 1e-3f;

    @Override
    public int fingerprint() {
        return Arrays.hashCode(new float[] {start.x, start.y, start.z, end.x, end.y, end.z, (float) segments});
    }

    @Override
    public Callable<Twin> plan(DrawnModel model, Schedule schedule) {
        SavedState saved = control.saved;
        if (saved != null && saved.first().length >= 6) {
            // Its ties may have moved, so it is laid as the one that was saved had been.
            RopeMake make = control.make(control.laidLength);
            return TubeRecipe.job(model, () -> make.lay(RopeMake.pathOf(saved.first())), control.material(), make);
        }
        Vector3f scale = control.getSpatial().getWorldScale();
        Vector3f from = place(VbdRopeControl.START).multLocal(scale),
                chord = place(VbdRopeControl.END).multLocal(scale).subtractLocal(from);
        float span = chord.length(), wanted = control.lengthOr(span);
        // A rope that is too short for its ties begins long enough, and is wound in.
        float length = Require.between(
                "its length",
                tieOf(VbdRopeControl.END) == null ? wanted : Math.max(wanted, span),
                VbdRopeControl.SHORTEST,
                VbdRopeControl.LONGEST);
        Vector3f down = control.getSpatial().getWorldRotation().inverse().multLocal(new Vector3f(0, -1, 0));
        int count = segments > 0 ? segments : Math.max(FEWEST, Math.min(MOST, Math.round(length / SEGMENT)));
        control.laidLength = length;
        RopeMake make = control.make(length);
        return TubeRecipe.job(
                model, () -> make.lay(Arc.of(from, chord, down, length, count, FLAW)), control.material(), make);
    }

    /** Returns where an end begins, in the spatial's local space. */
    Vector3f place(int particle) {
        Spatial own = control.getSpatial(), anchor = tieOf(particle);
        Vector3f untied = particle == VbdRopeControl.START ? start : end;
        return anchor == null ? untied.clone() : own.worldToLocal(anchor.getWorldTranslation(), null);
    }

    private @Nullable Spatial tieOf(int particle) {
        return control.pins.stream()
                .filter(pin -> pin.kind == Pin.Kind.TIE && pin.region.hasVertex(particle))
                .findFirst()
                .map(pin -> pin.anchor)
                .orElse(null);
    }
}
