package org.vbdjme.tutorial;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import org.vbdjme.VbdAppState;
import org.vbdjme.VbdCapsuleControl;
import org.vbdjme.VbdClothControl;

/** A cape hangs from a joint of a skinned figure, and stays outside it as the figure bows. */
public class HelloCape extends Tutorial {
    private final Joint spine = new Joint("spine");
    private float time;

    /** Opens the window. */
    public static void main(String[] args) {
        new HelloCape().start();
    }

    @Override
    void build() {
        stateManager.attach(new VbdAppState());
        Node hero = addHero();
        Spatial cape = add("cape", new Quad(0.5f, 1.1f), ColorRGBA.Red).move(-0.25f, 0.6f, -0.25f);
        BoundingBox collar = new BoundingBox(new Vector3f(0.25f, 1.1f, 0), 0.3f, 0.01f, 0.01f);

        VbdCapsuleControl.fitToJoints(hero);
        VbdClothControl cloth = new VbdClothControl();
        cloth.pin(collar).followJoint("spine");
        cape.addControl(cloth);
        hero.attachChild(cape);
    }

    @Override
    public void simpleUpdate(float tpf) {
        time += tpf;
        spine.setLocalRotation(new Quaternion().fromAngles(0.25f * (1 - FastMath.cos(2 * time)), 0, 0));
    }

    /** Stands in for a loaded character: an upright egg, all of whose skin is on one joint. */
    private Node addHero() {
        Mesh skin = new Sphere(16, 16, 1);
        int count = skin.getVertexCount();
        float[] positions = new float[3 * count], weights = new float[4 * count];
        skin.getFloatBuffer(VertexBuffer.Type.Position).get(0, positions);
        for (int v = 0; v < count; v++) {
            positions[3 * v] *= 0.2f;
            positions[3 * v + 1] = 0.9f + 0.9f * positions[3 * v + 1];
            positions[3 * v + 2] *= 0.2f;
            weights[4 * v] = 1;
        }
        skin.setBuffer(VertexBuffer.Type.Position, 3, positions);
        skin.setBuffer(VertexBuffer.Type.BoneIndex, 4, new byte[4 * count]);
        skin.setBuffer(VertexBuffer.Type.BoneWeight, 4, weights);
        skin.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneIndex));
        skin.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneWeight));
        skin.setMaxNumWeights(1);
        skin.generateBindPose();
        skin.updateBound();

        Armature armature = new Armature(new Joint[] {spine});
        armature.saveBindPose();
        Node hero = new Node("hero");
        hero.attachChild(add("skin", skin, ColorRGBA.LightGray));
        hero.addControl(new SkinningControl(armature));
        rootNode.attachChild(hero.rotate(0, 2, 0));
        return hero;
    }
}
