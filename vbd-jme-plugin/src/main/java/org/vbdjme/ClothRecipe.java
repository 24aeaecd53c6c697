package org.vbdjme;

import java.util.concurrent.Callable;
import org.vbdjme.backend.Schedule;
import org.vbdjme.mesh.Anatomy;
import org.vbdjme.mesh.ClothMesher;
import org.vbdjme.mesh.Sheet;
import org.vbdjme.scene.ClothDrawer;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.sim.ThinBody;
import org.vbdjme.sim.ThinMaterial;

/** How a {@link VbdClothControl} becomes a body. */
record ClothRecipe(VbdClothControl control, int resolution) implements Recipe {
    // Squares of a tenth of a millimetre and of 10 km.
    private static final float LEAST_AREA = 1e-8f;
    private static final float MOST_AREA = 1e8f;

    @Override
    public int fingerprint() {
        return resolution;
    }

    @Override
    public Callable<Twin> plan(DrawnModel model, Schedule schedule) {
        ThinMaterial material = control.material();
        return () -> {
            Sheet sheet = ClothMesher.make(model.surface(), resolution);
            ThinBody body = new ThinBody(sheet.mesh(), material, null);
            Require.between("its area in m^2", body.amount(), LEAST_AREA, MOST_AREA);
            Sheet.Pattern whole = sheet.pattern(sheet.mesh());
            return new Twin(Anatomy.of(sheet, whole, model.vertexCount()), body, new ClothDrawer(model, sheet, whole));
        };
    }
}
