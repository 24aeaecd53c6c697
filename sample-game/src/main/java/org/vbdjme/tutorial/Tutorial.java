package org.vbdjme.tutorial;

import com.jme3.app.FlyCamAppState;
import com.jme3.app.SimpleApplication;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Box;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.system.AppSettings;

/** What the tutorials share: a window, a light, a camera and coloured shapes. None of it concerns the plugin. */
abstract class Tutorial extends SimpleApplication {
    Tutorial() {
        super(new FlyCamAppState());
        AppSettings silent = new AppSettings(true);
        silent.setAudioRenderer(null);
        silent.setTitle(getClass().getSimpleName());
        setSettings(silent);
        setShowSettings(false);
    }

    @Override
    public final void simpleInitApp() {
        DirectionalLight sun = new DirectionalLight(new Vector3f(-1, -3, -2).normalizeLocal());
        rootNode.addLight(sun);
        rootNode.addLight(new AmbientLight(ColorRGBA.DarkGray));
        rootNode.setShadowMode(ShadowMode.Cast);
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(assetManager, 1024, 1);
        shadows.setLight(sun);
        viewPort.addProcessor(shadows);
        viewPort.setBackgroundColor(new ColorRGBA(0.3f, 0.45f, 0.7f, 1));
        cam.setLocation(new Vector3f(0, 2, 5));
        cam.lookAt(new Vector3f(0, 0.8f, 0), Vector3f.UNIT_Y);
        flyCam.setDragToRotate(true);
        build();
    }

    /** Fills the scene. */
    abstract void build();

    /** Adds a shape at the origin. Both of its sides are drawn, as cloth needs. */
    final Geometry add(String name, Mesh mesh, ColorRGBA colour) {
        Material material = new Material(assetManager, "Common/MatDefs/Light/Lighting.j3md");
        material.setBoolean("UseMaterialColors", true);
        material.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        Geometry geometry = new Geometry(name, mesh);
        geometry.setMaterial(material);
        paint(geometry, colour);
        rootNode.attachChild(geometry);
        return geometry;
    }

    /** Adds a slab whose top is at y = 0. */
    final Geometry addFloor() {
        Geometry floor = add("floor", new Box(4, 0.1f, 4), ColorRGBA.Gray);
        floor.move(0, -0.1f, 0).setShadowMode(ShadowMode.Receive);
        return floor;
    }

    /** Adds a cube at the origin. */
    final Geometry addCube(String name, float side, ColorRGBA colour) {
        return add(name, new Box(side / 2, side / 2, side / 2), colour);
    }

    static void paint(Geometry geometry, ColorRGBA colour) {
        geometry.getMaterial().setColor("Diffuse", colour);
        geometry.getMaterial().setColor("Ambient", colour);
    }
}
