package org.vbdjme;

import com.jme3.math.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Schedule;
import org.vbdjme.mesh.Mesher;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.scene.Deformer;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Material;

/**
 * The properties that a body is built from, and that only building it anew can change.
 *
 * @param finite whether the spatial's transform is
 */
record Recipe(@Nullable TetMesh tets, int resolution, Vector3f scale, boolean finite) {
    /** Scales that differ by less than this share differ by rounding. */
    private static final float ROUNDING = 1e-4f;

    // Cubes of 10 micrometres and of 10 km. Far beyond them, a tet's volume and inertia do not fit in a float.
    private static final float LEAST_VOLUME = 1e-15f;
    private static final float MOST_VOLUME = 1e12f;

    static Recipe of(VbdSoftBodyControl control) {
        return new Recipe(
                control.getTetMesh(),
                control.meshResolution(),
                control.getSpatial().getWorldScale().clone(),
                Poses.isFinite(control.getSpatial().getWorldTransform()));
    }

    boolean describes(VbdSoftBodyControl control) {
        Vector3f now = control.getSpatial().getWorldScale();
        return tets == control.getTetMesh()
                && resolution == control.meshResolution()
                && finite == Poses.isFinite(control.getSpatial().getWorldTransform())
                && (scale.equals(now) || scale.distance(now) <= ROUNDING * scale.length());
    }

    /** Meshes the model. This is slow, and touches no scene. */
    Twin build(DrawnModel model, Material material, Schedule schedule) {
        Solid solid = tets == null
                ? Mesher.generate(model.surface(), resolution)
                : Mesher.embed(model.surface(), scaled(tets));
        float volume = solid.mesh().getVolume();
        if (!(volume >= LEAST_VOLUME && volume <= MOST_VOLUME)) {
            throw Require.refusal("its volume", "from " + LEAST_VOLUME + " to " + MOST_VOLUME + " m^3", volume);
        }
        return new Twin(solid, new Body(solid, material, schedule), new Deformer(model, solid));
    }

    private TetMesh scaled(TetMesh local) {
        float[] positions = local.getPositions();
        for (int i = 0; i < positions.length; i++) {
            positions[i] *= scale.get(i % 3);
        }
        return new TetMesh(positions, local.getTets());
    }
}
