package org.vbdjme.scene;

import java.util.List;
import org.vbdjme.mesh.Solid;

/**
 * Turns a body's simulated positions into drawn vertices. It touches no Spatial or Mesh, so any one thread at a time
 * may use it.
 *
 * <p>Normals and tangents are not rebuilt from triangles. The authored ones are carried by a deformation gradient that
 * is continuous over the body, so hard edges stay hard and seams stay invisible.
 */
public final class Deformer {
    private final List<RestPart> restParts;
    private final PartDeformer[] parts;
    private final GradientStencil stencil;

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
            parts[p] = new PartDeformer(restParts.get(p), solid.drawn(), firstVertex);
            parts[p].markVerticesThatNeedGradients(needsGradient);
            firstVertex += restParts.get(p).vertexCount();
        }
        stencil = new GradientStencil(solid.mesh(), needsGradient);
    }

    /** Returns a new frame, which holds the rest shape. Any thread may call this at any time. */
    public DrawnFrame newFrame() {
        return new DrawnFrame(restParts);
    }

    /**
     * Fills a frame, without allocating.
     *
     * @param positions xyz of each vertex of the solid's mesh, in the body frame
     * @param into a frame from {@link #newFrame}
     */
    public void deform(float[] positions, DrawnFrame into) {
        for (int p = 0; p < parts.length; p++) {
            parts[p].deform(positions, stencil, into.part(p));
        }
    }
}
