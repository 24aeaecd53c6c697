package org.vbdjme.game.drafts;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.AnimTrack;
import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.anim.TransformTrack;
import com.jme3.material.Material;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import jme3tools.optimize.GeometryBatchFactory;
import org.jspecify.annotations.Nullable;
import org.vbdjme.game.Shapes;

/** Builds a skinned figure that stands, or runs on the spot. It is 1.8 m tall, and faces +Z. */
final class Mannequin {
    static final String CHEST = "chest";

    /** Two steps. */
    private static final float STRIDE_SECONDS = 0.72f;

    private static final int KEYFRAMES = 24;

    private final List<Joint> joints = new ArrayList<>();
    private final List<TransformTrack> tracks = new ArrayList<>();
    private final List<Geometry> flesh = new ArrayList<>();

    private Mannequin() {}

    /** Returns a Node with a SkinningControl, and an AnimComposer with the clips "run" and "stand". */
    static Node build(Material material) {
        Mannequin figure = new Mannequin();
        figure.addTrunkAndLimbs();
        return figure.assemble(material);
    }

    private void addTrunkAndLimbs() {
        Joint hips = joint("hips", null, new Vector3f(0, 0.95f, 0), phase -> 0);
        tracks.get(0)
                .setKeyframesTranslation(keyframes()
                        .mapToObj(phase -> new Vector3f(0, 0.94f - 0.03f * (float) Math.cos(2 * phase), 0))
                        .toArray(Vector3f[]::new));
        cover(hips, 0.11f, 0.02f, 0.02f).scale(1.45f, 1, 1);
        Joint chest = joint(CHEST, hips, new Vector3f(0, 0.1f, 0), phase -> 0.16 + 0.03 * Math.cos(2 * phase));
        cover(chest, 0.115f, 0.22f, 0.22f).scale(1.55f, 1, 1);
        Joint head = joint("head", chest, new Vector3f(0, 0.45f, 0), phase -> -0.1);
        cover(head, 0.045f, 0.06f, 0.02f);
        cover(head, 0.105f, 0.04f, 0.17f);
        addLimbs("left", 1, hips, chest);
        addLimbs("right", -1, hips, chest);
    }

    /** The side is 1 or -1, and puts the limbs half a stride apart. */
    private void addLimbs(String name, int side, Joint hips, Joint chest) {
        Joint thigh = joint(
                name + " thigh", hips, new Vector3f(side * 0.09f, -0.04f, 0), p -> -0.25 - 0.65 * side * Math.sin(p));
        cover(thigh, 0.072f, 0.36f, -0.2f);
        Joint shin =
                joint(name + " shin", thigh, new Vector3f(0, -0.42f, 0), p -> 0.9 + 0.7 * side * Math.cos(p + 0.4));
        cover(shin, 0.055f, 0.38f, -0.2f);
        Joint foot = joint(name + " foot", shin, new Vector3f(0, -0.42f, -0.02f), p -> -1.45);
        cover(foot, 0.045f, 0.14f, -0.07f);
        Joint arm = joint(
                name + " arm", chest, new Vector3f(side * 0.21f, 0.35f, 0), p -> -0.15 + 0.6 * side * Math.sin(p));
        cover(arm, 0.05f, 0.25f, -0.125f);
        Joint forearm =
                joint(name + " forearm", arm, new Vector3f(0, -0.27f, 0), p -> -1.45 + 0.2 * side * Math.sin(p));
        cover(forearm, 0.042f, 0.27f, -0.135f);
    }

    /** Adds a joint that swings about X, by an angle that depends on the stride's phase. Both are in radians. */
    private Joint joint(String name, @Nullable Joint parent, Vector3f offset, DoubleUnaryOperator swing) {
        Joint joint = new Joint(name);
        joint.setLocalTranslation(offset);
        if (parent != null) {
            parent.addChild(joint);
        }
        joints.add(joint);

        float[] times = new float[KEYFRAMES + 1];
        for (int key = 0; key <= KEYFRAMES; key++) {
            times[key] = STRIDE_SECONDS * key / KEYFRAMES;
        }
        Quaternion[] turns = keyframes()
                .map(swing)
                .mapToObj(angle -> new Quaternion().fromAngles((float) angle, 0, 0))
                .toArray(Quaternion[]::new);
        tracks.add(new TransformTrack(joint, times, null, turns, null));
        return joint;
    }

    /** Gives a joint an upright capsule of skin, whose middle is so far above it. */
    private Geometry cover(Joint joint, float radius, float length, float above) {
        Mesh mesh = Shapes.capsule(radius, length);
        int count = mesh.getVertexCount();
        byte[] bones = new byte[4 * count];
        float[] weights = new float[4 * count];
        for (int v = 0; v < count; v++) {
            bones[4 * v] = (byte) joints.indexOf(joint);
            weights[4 * v] = 1;
        }
        mesh.setBuffer(VertexBuffer.Type.BoneIndex, 4, bones);
        mesh.setBuffer(VertexBuffer.Type.BoneWeight, 4, weights);
        mesh.setMaxNumWeights(1);
        Geometry part = new Geometry(joint.getName(), mesh);
        part.move(0, above, 0);
        for (Joint link = joint; link != null; link = link.getParent()) {
            part.move(link.getLocalTranslation());
        }
        flesh.add(part);
        return part;
    }

    private Node assemble(Material material) {
        Mesh mesh = new Mesh();
        flesh.forEach(Spatial::updateGeometricState);
        GeometryBatchFactory.mergeGeometries(flesh, mesh);
        // Hardware skinning fills these.
        mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneIndex));
        mesh.setBuffer(new VertexBuffer(VertexBuffer.Type.HWBoneWeight));
        mesh.generateBindPose();
        mesh.prepareForAnim(true);
        mesh.updateBound();
        Geometry skin = new Geometry("skin", mesh);
        skin.setMaterial(material);

        Armature armature = new Armature(joints.toArray(Joint[]::new));
        armature.saveBindPose();
        armature.saveInitialPose();
        AnimClip run = new AnimClip("run");
        run.setTracks(tracks.toArray(AnimTrack<?>[]::new));
        AnimComposer composer = new AnimComposer();
        composer.addAnimClip(run);
        composer.addAnimClip(stand());

        Node figure = new Node("Runner");
        figure.attachChild(skin);
        figure.addControl(composer);
        figure.addControl(new SkinningControl(armature));
        return figure;
    }

    /** Holds every joint as it was modelled, with the feet flat and the elbows a little bent. */
    private AnimClip stand() {
        AnimClip stand = new AnimClip("stand");
        stand.setTracks(joints.stream()
                .map(joint -> {
                    float bend = joint.getName().endsWith("foot")
                            ? -1.5f
                            : joint.getName().endsWith("forearm") ? -0.5f : 0;
                    Quaternion turn = new Quaternion().fromAngles(bend, 0, 0);
                    return new TransformTrack(joint, new float[] {0, 1}, null, new Quaternion[] {turn, turn}, null);
                })
                .toArray(AnimTrack<?>[]::new));
        return stand;
    }

    /** Returns the stride's phase at each keyframe. */
    private static DoubleStream keyframes() {
        return IntStream.rangeClosed(0, KEYFRAMES).mapToDouble(key -> 2 * Math.PI * key / KEYFRAMES);
    }
}
