package org.vbdjme.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.Solid;
import org.vbdjme.sim.Body;

/**
 * Draws vertices that ride on simulated ones.
 *
 * <p>Normals and tangents are not rebuilt from triangles. The authored ones are carried by a deformation gradient that
 * is continuous over the body, so hard edges stay hard and seams stay invisible.
 */
@Shared
public final class Deformer implements Drawer {
    private final List<RestPart> restParts;
    private final PartDeformer[] parts;
    private final Gradients stencil;

    /**
     * Prepares to deform a model.
     *
     * @param solid made from the model's surface
     * @throws IllegalArgumentException if the solid does not embed as many vertices as the model has
     */
    public Deformer(DrawnModel model, Solid solid) {
        if (solid.drawn().count() != model.vertexCount()) {
            throw new IllegalArgumentException("the solid embeds "
                    + solid.drawn().count() + " drawn vertices, but the model has " + model.vertexCount());
        }
        restParts = model.restParts();
        parts = new PartDeformer[restParts.size()];
        boolean[] needsGradient = new boolean[solid.mesh().getVertexCount()];
        int firstVertex = 0;
        for (int p = 0; p < parts.length; p++) {
            parts[p] = new PartDeformer(restParts.get(p), solid.drawn(), firstVertex, new float[0]);
            parts[p].markVerticesThatNeedGradients(needsGradient);
            firstVertex += restParts.get(p).vertexCount();
        }
        stencil = new GradientStencil(solid.mesh(), needsGradient);
    }

    Deformer(List<RestPart> restParts, PartDeformer[] parts, Gradients stencil) {
        this.restParts = restParts;
        this.parts = parts;
        this.stencil = stencil;
    }

    @Override
    public DrawnFrame draw(Body body, float[] positions, @Nullable DrawnFrame spare) {
        DrawnFrame frame = DrawnFrame.of(restParts, spare);
        deform(positions, frame);
        return frame;
    }

    /** Returns a new frame, which holds the rest shape. Any thread may call this at any time. */
    DrawnFrame newFrame() {
        return new DrawnFrame(restParts);
    }

    /**
     * Fills a frame, without allocating.
     *
     * @param positions xyz of each vertex of the solid's mesh, in the body frame
     * @param into a frame from {@link #newFrame}
     */
    void deform(float[] positions, DrawnFrame into) {
        stencil.prepare(positions);
        for (int p = 0; p < parts.length; p++) {
            parts[p].deform(positions, stencil, into.part(p));
        }
    }
}
