package org.vbdjme.scene;

import com.jme3.math.Matrix4f;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Anatomy;
import org.vbdjme.mesh.Rigging;
import org.vbdjme.sim.Puppet;

/**
 * The armatures that move a model's vertices. A <em>pose</em> is the matrices of all its geometries' joints, one
 * geometry after another, into the body frame. It belongs to the render thread.
 */
public final class Skin {
    /** From this weight to 1, a pinned vertex passes from being drawn as it is solved to being drawn as the skin. */
    private static final float NEARLY_FAST = 0.9f;

    private final List<SkinnedPart> parts = new ArrayList<>();
    private final List<Placement> placements = new ArrayList<>();
    private final float[] restPose;
    private boolean catchingUp;

    private Skin(List<DrawnPart> drawn) {
        for (DrawnPart part : drawn) {
            parts.add(new SkinnedPart(part.swap().geometry(), part.rest().vertexCount()));
            placements.add(part.rest().placement());
        }
        restPose = pose();
    }

    /** Must be called while the geometries still have their own meshes. */
    static @Nullable Skin of(List<DrawnPart> drawn) {
        boolean skinned = drawn.stream()
                .anyMatch(part -> part.rest().vertexCount() > 0
                        && part.swap().rest().isAnimated()
                        && Skinning.of(part.swap().geometry()) != null);
        return skinned ? new Skin(drawn) : null;
    }

    /** Returns the pose as it is now, in a new array. */
    public float[] pose() {
        float[] pose =
                new float[parts.stream().mapToInt(part -> part.now.length).sum()];
        for (int p = 0, at = 0; p < parts.size(); at += parts.get(p++).now.length) {
            parts.get(p).pose();
            multiply(placements.get(p).toBody(), parts.get(p).now, 0, pose, at, parts.get(p).jointCount);
        }
        return pose;
    }

    /** Returns a puppet, posed as the skin is now, with a point for each of a body's vertices. */
    public Puppet newPuppet(Anatomy anatomy) {
        int count = parts.stream().mapToInt(part -> part.fastness.length).sum();
        Rigging whole = new Rigging(new float[0], new int[4 * count], new float[4 * count]);
        int place = 0, firstJoint = 0;
        for (SkinnedPart part : parts) {
            for (int i = 0; i < part.rigging.joints().length; i++, place++) {
                whole.joints()[place] = firstJoint + part.rigging.joints()[i];
                whole.weights()[place] = part.rigging.weights()[i];
            }
            firstJoint += part.jointCount;
        }
        Rigging rigging = whole.resample(anatomy.sources().get(), anatomy.positions(), restPose);
        return new Puppet(rigging, rigging.unpose(anatomy.normals(), 0, restPose), pose());
    }

    /** Says how strongly each of the model's vertices is pinned to the skin. */
    public void setWeights(float[] weights) {
        int first = 0;
        for (SkinnedPart part : parts) {
            for (int v = 0; v < part.fastness.length; v++) {
                part.fastness[v] = Math.max(0, (weights[first + v] - NEARLY_FAST) / (1 - NEARLY_FAST));
            }
            first += part.fastness.length;
        }
    }

    /** Has the model drawn in the pose last read, given that in which it was solved; with null, as it was solved. */
    public void catchUpFrom(float @Nullable [] solvedPose) {
        catchingUp = solvedPose != null;
        for (int p = 0, at = 0; solvedPose != null && p < parts.size(); at += parts.get(p++).now.length) {
            multiply(placements.get(p).toLocal(), solvedPose, at, parts.get(p).then, 0, parts.get(p).jointCount);
        }
    }

    @Nullable
    SkinnedPart partToCatchUp(int index) {
        return catchingUp ? parts.get(index) : null;
    }

    private static void multiply(Matrix4f left, float[] matrices, int from, float[] store, int to, int count) {
        for (int i = 0; i < Rigging.MATRIX * count; i++) {
            int row = i % Rigging.MATRIX / 4, top = from + i - 4 * row;
            store[to + i] = left.get(row, 0) * matrices[top]
                    + left.get(row, 1) * matrices[top + 4]
                    + left.get(row, 2) * matrices[top + 8]
                    + (i % 4 == 3 ? left.get(row, 3) : 0);
        }
    }
}
