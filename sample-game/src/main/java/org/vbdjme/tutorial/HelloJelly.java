package org.vbdjme.tutorial;

import com.jme3.app.SimpleApplication;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Torus;
import com.jme3.system.AppSettings;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** Three lines turn a model into a jelly, and give it a floor to land on. */
public class HelloJelly extends SimpleApplication {
    /** Makes the program, which needs no settings dialog and no sound. */
    public HelloJelly() {
        AppSettings silent = new AppSettings(true);
        silent.setAudioRenderer(null);
        setSettings(silent);
        setShowSettings(false);
    }

    /** Opens the window. */
    public static void main(String[] args) {
        new HelloJelly().start();
    }

    @Override
    public void simpleInitApp() {
        Geometry floor = add("floor", new Box(4, 0.1f, 4), ColorRGBA.Gray);
        floor.move(0, -0.1f, 0);
        Geometry ring = add("ring", new Torus(48, 24, 0.2f, 0.4f), ColorRGBA.Red);
        ring.move(0, 2, 0).rotate(-1, 0, 0.3f);

        stateManager.attach(new VbdAppState());
        ring.addControl(new VbdSoftBodyControl());
        floor.addControl(new VbdColliderControl());

        rootNode.addLight(new DirectionalLight(new Vector3f(-1, -3, -2).normalizeLocal()));
        cam.setLocation(new Vector3f(0, 2, 5));
        cam.lookAt(new Vector3f(0, 0.8f, 0), Vector3f.UNIT_Y);
        flyCam.setDragToRotate(true);
    }

    private Geometry add(String name, Mesh mesh, ColorRGBA colour) {
        Material material = new Material(assetManager, "Common/MatDefs/Light/Lighting.j3md");
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", colour);
        Geometry geometry = new Geometry(name, mesh);
        geometry.setMaterial(material);
        rootNode.attachChild(geometry);
        return geometry;
    }
}
