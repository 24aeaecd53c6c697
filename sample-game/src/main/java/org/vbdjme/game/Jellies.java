package org.vbdjme.game;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import org.vbdjme.SoftPreset;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** A body of each preset, dropped among colliders of each shape. */
final class Jellies implements Level {
    @Override
    public String id() {
        return "jellies";
    }

    @Override
    public String title() {
        return "Jelly, rubber, foam and flesh to grab and throw";
    }

    @Override
    public void build(Stage stage) {
        stage.camera().aim(new Vector3f(0, 0.6f, 0), 5.6f);

        soft(stage, "Jelly", SoftPreset.JELLY, Shapes.pudding())
                .move(-0.55f, 1.1f, 1)
                .rotate(0.1f, 0, -0.12f);

        prop(stage, "peg", Shapes.capsule(0.1f, 0.6f)).move(0.85f, 0.25f, 1);
        soft(stage, "Rubber", SoftPreset.RUBBER, new Torus(64, 24, 0.15f, 0.38f))
                .move(0.85f, 1.5f, 1)
                .rotate(FastMath.HALF_PI + 0.3f, 0.6f, 0);

        prop(stage, "low step", new Box(0.45f, 0.12f, 0.6f)).move(-1.25f, 0.12f, -1.1f);
        prop(stage, "high step", new Box(0.5f, 0.24f, 0.6f)).move(-2.2f, 0.24f, -1.1f);
        soft(stage, "Foam", SoftPreset.FOAM, Shapes.cushion(0.34f))
                .move(-2.15f, 1.6f, -1.1f)
                .rotate(0.1f, -0.25f, 0.1f);

        prop(stage, "dome", new Sphere(32, 48, 0.6f)).move(2, 0.05f, -1);
        Geometry starfish = soft(stage, "Flesh", SoftPreset.FLESH, Shapes.starfish());
        starfish.move(2, 1.1f, -1);
        // Left to itself, it would stiffen until it could hold its arms out.
        starfish.getControl(VbdSoftBodyControl.class).setSelfSupporting(false);

        prop(stage, "rail", Shapes.capsule(0.16f, 1.4f))
                .move(0.2f, 0.16f, -2.2f)
                .rotate(0, 0.15f, FastMath.HALF_PI);
    }

    private static Geometry soft(Stage stage, String name, SoftPreset preset, Mesh mesh) {
        Geometry body = stage.add(name, mesh, "Materials/" + name + ".j3m");
        VbdSoftBodyControl control = new VbdSoftBodyControl();
        control.setPreset(preset);
        body.addControl(control);
        stage.label(body);
        return body;
    }

    private static Geometry prop(Stage stage, String name, Mesh mesh) {
        Geometry prop = stage.add(name, mesh, "Materials/Prop.j3m");
        prop.addControl(new VbdColliderControl());
        return prop;
    }
}
