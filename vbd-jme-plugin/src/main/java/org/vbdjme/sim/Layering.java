package org.vbdjme.sim;

import org.vbdjme.backend.PackedThin;
import org.vbdjme.mesh.ClothMesher;
import org.vbdjme.mesh.Landing;
import org.vbdjme.mesh.RestThin;
import org.vbdjme.mesh.Surface;
import org.vbdjme.mesh.ThinLevel;
import org.vbdjme.mesh.ThinMesh;

/** Makes and tunes the coarser layer of a cloth that is solved by multiresolution: see layer.cl. */
final class Layering {
    /** The layer's cells are this many times as wide as the cloth's. */
    private static final int COARSENING = 4;

    private static final int LEAST_RESOLUTION = 4;

    private Layering() {}

    /** Gives a cloth's layer the cloth's material, having made it if there was none. */
    static void tune(RestThin shape, PackedThin cloth) {
        PackedThin layer = cloth.layer != null ? cloth.layer : make(shape, cloth);
        cloth.layer = layer;
        cloth.needIterates();
        layer.needIterates();
        layer.conditions.moduli = cloth.conditions.moduli;
        layer.thin.membrane = cloth.thin.membrane;
        layer.thin.young = cloth.thin.young;
        layer.thin.wrinkling = cloth.thin.wrinkling;
    }

    private static PackedThin make(RestThin shape, PackedThin cloth) {
        int resolution = Math.max(LEAST_RESOLUTION, Math.round(shape.size / shape.spacing() / COARSENING));
        ThinMesh mesh = ClothMesher.make(new Surface(shape.positions, shape.triangles), resolution)
                .mesh();
        RestThin coarse = new RestThin(mesh);
        PackedThin layer = new PackedThin(coarse, ThinLevel.none(coarse));
        float[] places = new float[coarse.positions.length];
        for (int at = 0; at < places.length; at++) {
            places[at] = coarse.positions[at] + coarse.centre[at % 3];
            layer.diagonals[at / 3 * 4] = coarse.amounts[at / 3];
        }
        layer.ties = Landing.of(places, shape, shape.triangles, shape.positions).points();
        cloth.ties =
                Landing.of(shape.positions, coarse, coarse.triangles, places).points();
        return layer;
    }
}
