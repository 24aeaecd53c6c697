package org.vbdjme.tutorial;

import com.jme3.export.binary.BinaryExporter;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Spatial;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** A falling jelly is saved and loaded, and the copy falls on beside it. */
public class HelloSaving extends Tutorial {
    private boolean copied;

    /** Opens the window. */
    public static void main(String[] args) {
        new HelloSaving().start();
    }

    @Override
    void build() {
        stateManager.attach(new VbdAppState());
        addFloor().addControl(new VbdColliderControl());
        addCube("jelly", 0.6f, ColorRGBA.Red).move(-0.6f, 2.5f, 0).addControl(new VbdSoftBodyControl());
    }

    @Override
    public void simpleUpdate(float tpf) {
        Spatial jelly = rootNode.getChild("jelly");
        if (!copied && jelly.getWorldTranslation().y < 2) {
            copied = true;
            // A game would save to a file, and load that with assetManager.loadModel.
            Spatial copy = BinaryExporter.saveAndLoad(assetManager, jelly);
            rootNode.attachChild(copy.move(1.2f, 0, 0));
            copy.setName("copy");
        }
    }
}
