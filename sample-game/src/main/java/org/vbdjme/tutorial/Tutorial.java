package org.vbdjme.tutorial;

import com.jme3.app.SimpleApplication;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.system.AppSettings;

/** What the tutorials share: a window, a light, a camera and coloured shapes. None of it concerns the plugin. */
abstract class Tutorial extends SimpleApplication {
    Tutorial() {
        AppSettings silent = new AppSettings(true);
        silent.setAudioRenderer(null);
        setSettings(silent);
        setShowSettings(false);
    }

    @Override
    public final void simpleInitApp() {
        rootNode.addLight(new DirectionalLight(new Vector3f(-1, -3, -2).normalizeLocal()));
        rootNode.addLight(new AmbientLight(ColorRGBA.DarkGray));
        cam.setLocation(new Vector3f(0, 2, 5));
        cam.lookAt(new Vector3f(0, 0.8f, 0), Vector3f.UNIT_Y);
        flyCam.setDragToRotate(true);
        build();
    }

    /** Fills the scene. */
    abstract void build();

    final Geometry add(String name, Mesh mesh, ColorRGBA colour) {
        Material material = new Material(assetManager, "Common/MatDefs/Light/Lighting.j3md");
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", colour);
        material.setColor("Ambient", colour);
        Geometry geometry = new Geometry(name, mesh);
        geometry.setMaterial(material);
        rootNode.attachChild(geometry);
        return geometry;
    }
}
