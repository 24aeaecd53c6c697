package org.vbdjme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Schedule;
import org.vbdjme.mesh.Anatomy;
import org.vbdjme.mesh.Mesher;
import org.vbdjme.mesh.Solid;
import org.vbdjme.mesh.TetMesh;
import org.vbdjme.scene.Deformer;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.sim.Behaviour;
import org.vbdjme.sim.Material;
import org.vbdjme.sim.SolidBody;

/** How a {@link VbdSoftBodyControl} becomes a body. */
record SolidRecipe(VbdSoftBodyControl control, @Nullable TetMesh tets, int resolution) implements Recipe {
    // Cubes of 10 micrometres and of 10 km. Far beyond them, a tet's volume and inertia do not fit in a float.
    private static final float LEAST_VOLUME = 1e-15f;
    private static final float MOST_VOLUME = 1e12f;

    @Override
    public DrawnModel capture(Spatial spatial, List<Geometry> geometries) {
        return tets == null ? Recipe.super.capture(spatial, geometries) : DrawnModel.capture(spatial, geometries);
    }

    @Override
    public int fingerprint() {
        return resolution;
    }

    @Override
    public Callable<Twin> plan(DrawnModel model, Schedule schedule) {
        Material material = control.material();
        Behaviour behaviour = control.behaviour();
        Vector3f scale = control.getSpatial().getWorldScale().clone();
        KeptTets kept = control.keptTets;
        return () -> {
            Solid solid = tets == null
                    ? kept.solidOf(model.surface(), resolution)
                    : Mesher.embed(
                            model.surface(), new TetMesh(Poses.scaled(tets.getPositions(), scale), tets.getTets()));
            Require.between("its volume in m^3", solid.mesh().getVolume(), LEAST_VOLUME, MOST_VOLUME);
            return new Twin(
                    Anatomy.of(solid), new SolidBody(solid, material, behaviour, schedule), new Deformer(model, solid));
        };
    }
}
