package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.io.TetLoaders;
import org.vbdjme.mesh.TetMesh;

/** A tet file gives a body both its tets and the surface that is drawn. */
public class HelloTets extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloTets().start();
    }

    @Override
    void build() {
        stateManager.attach(new VbdAppState());
        addFloor().addControl(new VbdColliderControl());
        Geometry model = add("gem", new Mesh(), ColorRGBA.Cyan);
        model.move(0, 1.5f, 0).rotate(0.3f, 0.4f, 0.5f);

        TetLoaders.register(assetManager);
        TetMesh tets = (TetMesh) assetManager.loadAsset("Models/gem.node");
        model.setMesh(VbdSoftBodyControl.surfaceOf(tets));
        VbdSoftBodyControl body = new VbdSoftBodyControl();
        body.setTetMesh(tets);
        model.addControl(body);
    }
}
