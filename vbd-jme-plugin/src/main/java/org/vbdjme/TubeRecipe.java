package org.vbdjme;

import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Anatomy;
import org.vbdjme.mesh.ThinMesh;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.scene.TubeDrawer;
import org.vbdjme.sim.RopeMake;
import org.vbdjme.sim.ThinBody;
import org.vbdjme.sim.ThinMaterial;

/** A recipe for springs, which draw themselves. */
interface TubeRecipe extends Recipe {
    @Override
    default DrawnModel capture(Spatial spatial, List<Geometry> geometries) {
        return DrawnModel.blank(spatial);
    }

    static Callable<Twin> job(
            DrawnModel model, Supplier<ThinMesh> springs, ThinMaterial material, @Nullable RopeMake make) {
        return () -> {
            ThinMesh mesh = springs.get();
            return new Twin(Anatomy.of(mesh), new ThinBody(mesh, material, make), new TubeDrawer(model));
        };
    }
}
