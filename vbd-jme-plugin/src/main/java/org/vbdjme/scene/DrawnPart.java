package org.vbdjme.scene;

import com.jme3.math.Transform;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/** One captured geometry, as the render thread sees it. */
final class DrawnPart implements DrawnSurface.Part {
    private final RestPart rest;
    private final MeshSwap swap;
    private final int meshVertexCount;
    private @Nullable MeshWriter writer;

    DrawnPart(Geometry geometry, RestPart rest) {
        this.rest = rest;
        swap = new MeshSwap(geometry, geometry.getMesh());
        meshVertexCount = geometry.getVertexCount();
    }

    RestPart rest() {
        return rest;
    }

    MeshSwap swap() {
        return swap;
    }

    @Override
    public Geometry geometry() {
        return swap.geometry();
    }

    @Override
    public int[] shownTriangles() {
        return shownLayout().triangles();
    }

    @Override
    public int shownVertexCount() {
        return shownLayout().vertexCount();
    }

    @Override
    public FloatBuffer shownPositions() {
        return writer == null
                ? FloatBuffer.wrap(rest.attributes().get(0).values())
                : writer.mesh().getFloatBuffer(VertexBuffer.Type.Position);
    }

    void show(
            DrawnFrame.Part from,
            DrawnFrame.Part to,
            float blend,
            @Nullable Transform shift,
            @Nullable SkinnedPart skin) {
        if (!isMeshOurs()) {
            return;
        }
        if (writer == null || !writer.suits(to)) {
            writer = new MeshWriter(to.rest(), swap.rest());
        }
        // There is nothing to blend across a tear.
        writer.write(writer.suits(from) ? from : to, to, blend, shift, skin);
        swap.show(writer.mesh());
    }

    boolean isStale(Spatial owner) {
        return !isMeshOurs()
                || !(swap.geometry() == owner
                        || (owner instanceof Node node && swap.geometry().hasAncestor(node)));
    }

    private RestPart shownLayout() {
        return writer == null ? rest : writer.layout();
    }

    /** A rest mesh that was rebuilt in place has also changed the index buffer that the private mesh shares. */
    private boolean isMeshOurs() {
        return !swap.isOverruled()
                && !swap.geometry().isGrouped()
                && swap.rest().getVertexCount() == meshVertexCount;
    }
}
