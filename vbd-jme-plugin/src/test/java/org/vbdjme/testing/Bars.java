package org.vbdjme.testing;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.benchmark.HeadlessGame;
import org.vbdjme.mesh.TetMesh;

/**
 * Bars of cubic cells that lie along +X from their spatial's origin, with E = 1e5 Pa, Poisson's ratio 0.3 and 1000
 * kg/m^3.
 */
public final class Bars {
    private Bars() {}

    /** Adds one with a square section. */
    public static VbdSoftBodyControl add(
            HeadlessGame game, String name, int cells, int across, float cell, Vector3f at) {
        TetMesh tets = Blocks.of(cells, across, across, cell);
        Geometry bar = new Geometry(name, VbdSoftBodyControl.surfaceOf(tets));
        bar.setLocalTranslation(at);
        VbdSoftBodyControl control = game.add(bar, Scenes.cubeControl());
        control.setTetMesh(tets);
        return control;
    }

    /** Returns a volume that holds a cross-section. */
    public static BoundingBox section(float x) {
        return new BoundingBox(new Vector3f(x, 0, 0), 1e-3f, 10, 10);
    }

    /** Returns how far along +X a body reaches. */
    public static float reach(VbdSoftBodyControl bar) {
        return Drawn.max(bar.getSpatial()).x;
    }
}
