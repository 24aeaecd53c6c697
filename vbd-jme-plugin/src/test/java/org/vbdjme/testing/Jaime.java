package org.vbdjme.testing;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.scene.shape.Quad;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vbdjme.VbdCapsuleControl;
import org.vbdjme.VbdClothControl;

/** The shared skinned character, who faces +z and is 1.4 m tall. */
@SuppressWarnings("deprecation")
public final class Jaime {
    public final Node model = (Node) SharedFiles.assets().loadModel("Models/Jaime/Jaime.j3o");
    public final Geometry skin = (Geometry) model.getChild(0);

    private final Mesh bound = skin.getMesh().deepClone();

    public void play(String animation) {
        model.getControl(com.jme3.animation.AnimControl.class).createChannel().setAnim(animation, 0.4f);
    }

    /** Hangs a cape from his shoulders, with capsules on his joints. */
    public VbdClothControl dress() {
        VbdCapsuleControl.fitToJoints(model);
        Geometry cape = new Geometry("cape", new Quad(0.4f, 0.55f));
        model.attachChild(cape.rotate(0.35f, 0, 0).move(-0.2f, 0.37f, -0.35f));
        VbdClothControl cloth = new VbdClothControl();
        cape.addControl(cloth);
        cloth.pin(new BoundingBox(new Vector3f(0.2f, 0.55f, 0), 0.13f, 1e-3f, 1))
                .followJoint("ribs");
        return cloth;
    }

    /** Returns his vertices in the world, as jME's own skinning would draw them now. */
    public List<Vector3f> skinned() {
        Matrix4f[] joints = model.getControl(com.jme3.animation.SkeletonControl.class)
                .getSkeleton()
                .computeSkinningMatrices();
        Vector3f[] points = BufferUtils.getVector3Array(bound.getFloatBuffer(VertexBuffer.Type.BindPosePosition));
        IndexBuffer indices = IndexBuffer.wrapIndexBuffer(
                bound.getBuffer(VertexBuffer.Type.BoneIndex).getData());
        FloatBuffer weights = bound.getFloatBuffer(VertexBuffer.Type.BoneWeight);
        return IntStream.range(0, points.length)
                .mapToObj(v -> {
                    Vector3f sum = new Vector3f();
                    for (int place = 4 * v; place < 4 * v + 4; place++) {
                        sum.addLocal(joints[indices.get(place)].mult(points[v]).multLocal(weights.get(place)));
                    }
                    return skin.localToWorld(sum, null);
                })
                .toList();
    }

    /** Returns a plain copy of him as he is drawn now, in the world. */
    public Geometry statue() {
        Mesh mesh = new Mesh();
        mesh.setBuffer(
                VertexBuffer.Type.Position,
                3,
                BufferUtils.createFloatBuffer(skinned().toArray(Vector3f[]::new)));
        mesh.setBuffer(bound.getBuffer(VertexBuffer.Type.Index));
        mesh.updateBound();
        return new Geometry("statue", mesh);
    }

    /** Returns a value for each vertex, from its place in the model's space in the bind pose. */
    public float[] weigh(Function<Vector3f, Float> weight) {
        Vector3f[] points = BufferUtils.getVector3Array(bound.getFloatBuffer(VertexBuffer.Type.BindPosePosition));
        float[] weights = new float[points.length];
        IntStream.range(0, points.length)
                .forEach(v -> weights[v] = weight.apply(skin.getLocalTransform().transformVector(points[v], null)));
        return weights;
    }
}
