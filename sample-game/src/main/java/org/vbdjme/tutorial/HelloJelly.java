package org.vbdjme.tutorial;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Dome;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdColliderControl;
import org.vbdjme.VbdSoftBodyControl;

/** Three lines turn a model into a jelly, and give it a floor to land on. */
public class HelloJelly extends Tutorial {
    /** Opens the window. */
    public static void main(String[] args) {
        new HelloJelly().start();
    }

    @Override
    void build() {
        Geometry floor = addFloor();
        Spatial teapot = addTeapot().move(0, 1.5f, 0);

        stateManager.attach(new VbdAppState());
        teapot.addControl(new VbdSoftBodyControl());
        floor.addControl(new VbdColliderControl());
    }

    /** Stands in for a loaded model. Its parts overlap, and some are open, as real models' are. */
    private Node addTeapot() {
        Node teapot = new Node("teapot");
        ColorRGBA red = ColorRGBA.Red;
        teapot.attachChild(add("pot", new Dome(Vector3f.ZERO, 12, 32, 0.5f, false), red));
        teapot.attachChild(add("knob", new Sphere(8, 12, 0.07f), red).move(0, 0.54f, 0));
        teapot.attachChild(add("handle", new Torus(24, 8, 0.04f, 0.16f), red).move(-0.5f, 0.26f, 0));
        Geometry spout = add("spout", new Cylinder(2, 12, 0.1f, 0.05f, 0.5f, true, false), red);
        teapot.attachChild(spout.move(0.55f, 0.28f, 0).rotate(0.7f, -FastMath.HALF_PI, 0));
        rootNode.attachChild(teapot);
        return teapot;
    }
}
