package org.vbdjme.editor;

import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdClothControl;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.VbdSoftBodyControl;
import org.vbdjme.game.Shapes;
import org.vbdjme.game.Sheets;

/** The things that one click adds. They use only jME's own material definitions, so any game can load them. */
enum Stock {
    JELLY("A soft body."),
    CLOTH("A loose sheet. Paint pins on it to hang it."),
    FLAG("A cloth that is pinned along one edge. It brings a breeze, if there is no wind."),
    ROPE("A rope that hangs from its start."),
    CHAIN("A chain of rings that hangs from its start."),
    CRATE("A rigid box."),
    BALL("A rigid sphere."),
    BLOCK("A box that stands still, and that bodies hit."),
    POST("An upright pole that stands still, and that bodies hit.");

    /** In metres: between a sheet's vertices, which are what a brush paints, and the height that things hang from. */
    private static final float WEAVE = 0.05f, HOOK = 2;

    /** A line that hung straight down would not show that it can swing. */
    private static final Vector3f ASLANT = new Vector3f(0.55f, -1.1f, 0);

    final String help;

    Stock(String help) {
        this.help = help;
    }

    /** Makes one, above the origin. */
    Spatial make(AssetManager assets) {
        Spatial thing =
                switch (this) {
                    case JELLY -> body(Shapes.pudding(), material(assets, "Jelly"), 1, new VbdSoftBodyControl());
                    case CLOTH -> sheet(assets, new ColorRGBA(0.16f, 0.36f, 0.42f, 1), 1, new VbdClothControl());
                    case FLAG -> flag(assets);
                    case ROPE -> rope(assets);
                    case CHAIN -> chain(assets);
                    case CRATE -> body(new Box(0.2f, 0.2f, 0.2f), material(assets, "Crate"), 1, rigid(10));
                    case BALL -> body(new Sphere(16, 24, 0.18f), material(assets, "Rubber"), 1, rigid(5));
                    case BLOCK ->
                        body(new Box(0.4f, 0.25f, 0.4f), material(assets, "Prop"), 0.25f, new VbdColliderControl());
                    case POST ->
                        body(Shapes.capsule(0.04f, HOOK), material(assets, "Wood"), HOOK / 2, new VbdColliderControl());
                };
        thing.setName(Note.words(name()));
        return thing;
    }

    private static Spatial flag(AssetManager assets) {
        VbdClothControl cloth = new VbdClothControl();
        cloth.pin(new BoundingBox(new Vector3f(-0.6f, 0, 0), 0.01f, 1, 0.01f));
        return sheet(assets, new ColorRGBA(0.85f, 0.4f, 0.02f, 1), 0.8f, cloth);
    }

    private static Spatial sheet(AssetManager assets, ColorRGBA colour, float height, VbdClothControl cloth) {
        Material material = material(assets, "Prop");
        material.setColor("BaseColor", colour);
        material.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
        Spatial sheet = body(Sheets.upright(1.2f, height, WEAVE), material, HOOK - height / 2, cloth);
        // jME's shadows would fall only on its front.
        sheet.setShadowMode(ShadowMode.Cast);
        return sheet;
    }

    private static Spatial rope(AssetManager assets) {
        VbdRopeControl rope = new VbdRopeControl(Vector3f.ZERO, ASLANT);
        rope.setRadius(0.015f);
        rope.pinVertices(0);
        Spatial line = body(new Mesh(), material(assets, "Rope"), HOOK, rope);
        Ropes.sketch(rope);
        return line;
    }

    private static Spatial chain(AssetManager assets) {
        Geometry link = new Geometry("link", Shapes.link(0.014f, 0.034f, 0.07f));
        link.setMaterial(material(assets, "Iron"));
        Vector3f hook = new Vector3f(0, HOOK, 0);
        VbdChainControl chain = VbdChainControl.lay(link, hook, hook.add(ASLANT));
        chain.setLinkMass(0.5f);
        return chain.getSpatial();
    }

    private static Control rigid(float mass) {
        return new VbdRigidBodyControl(mass);
    }

    private static Spatial body(Mesh mesh, Material material, float height, Control control) {
        Geometry body = new Geometry("", mesh, material);
        body.move(0, height, 0).addControl(control);
        return body;
    }

    /** With no key, a material is saved whole. */
    private static Material material(AssetManager assets, String name) {
        Material material = assets.loadMaterial("Materials/" + name + ".j3m");
        material.setKey(null);
        return material;
    }
}
