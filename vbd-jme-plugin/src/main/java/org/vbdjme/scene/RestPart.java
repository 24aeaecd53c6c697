package org.vbdjme.scene;

import com.jme3.effect.ParticleEmitter;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Shared;

/**
 * One geometry's shape at rest, in its local space, with morphs and skinning baked in. It never changes and refers to
 * nothing in the scene, so any thread may read it.
 *
 * @param attributes the positions, then whichever directions the mesh has
 * @param layout how its vertices differ from those of the geometry's own mesh, or null if they do not
 */
@Shared
record RestPart(List<Attribute> attributes, int[] triangles, Placement placement, @Nullable Relayout layout) {
    static final List<VertexBuffer.Type> DEFORMING_TYPES = List.of(
            VertexBuffer.Type.Position,
            VertexBuffer.Type.Normal,
            VertexBuffer.Type.Tangent,
            VertexBuffer.Type.Binormal);

    /** Returns null for a geometry with no vertices. */
    static @Nullable RestPart capture(Spatial owner, Geometry geometry) {
        Mesh mesh = geometry.getMesh();
        int vertexCount = mesh == null ? 0 : MeshReader.vertexCount(mesh);
        if (vertexCount == 0) {
            return null;
        }
        Placement placement = place(owner, geometry);
        int[] triangles = MeshReader.triangles(mesh, vertexCount);
        return new RestPart(posedAttributes(geometry, vertexCount), triangles, placement, null);
    }

    static Placement place(Spatial owner, Geometry geometry) {
        requireOrdinary(geometry);
        Placement placement = new Placement();
        if (!placement.locate(owner, geometry)) {
            throw new IllegalArgumentException("it is not below \"" + owner.getName() + "\"");
        }
        placement.requireInvertible();
        return placement;
    }

    private static void requireOrdinary(Geometry geometry) {
        if (geometry.isGrouped()) {
            throw new IllegalArgumentException(
                    "it is grouped by a BatchNode or InstancedNode; set BatchHint.Never on it before grouping");
        }
        if (geometry instanceof InstancedGeometry
                || geometry.getMesh().getBufferList().stream().anyMatch(VertexBuffer::isInstanced)) {
            throw new IllegalArgumentException("it is instanced");
        }
        if (geometry instanceof ParticleEmitter) {
            throw new IllegalArgumentException("it is a ParticleEmitter, which writes its own mesh");
        }
        if (geometry.isIgnoreTransform()) {
            throw new IllegalArgumentException("it is set to ignore its transform");
        }
    }

    /** Returns the attributes with morphs baked in, before any skinning. */
    static List<Attribute> boundAttributes(Geometry geometry, int vertexCount) {
        Mesh mesh = geometry.getMesh();
        List<Attribute> attributes = new ArrayList<>();
        for (VertexBuffer.Type type : DEFORMING_TYPES) {
            VertexBuffer buffer = MeshReader.filledBuffer(mesh, type);
            if (buffer != null) {
                Attribute attribute = MeshReader.vectors(Skinning.unskinned(mesh, buffer), type, vertexCount);
                Morphs.bake(geometry, attribute);
                attributes.add(attribute);
            }
        }
        return attributes;
    }

    private static List<Attribute> posedAttributes(Geometry geometry, int vertexCount) {
        Mesh mesh = geometry.getMesh();
        List<Attribute> attributes = boundAttributes(geometry, vertexCount);
        Skinning skinning = mesh.isAnimated() ? Skinning.of(geometry) : null;
        if (skinning != null) {
            skinning.pose(mesh, attributes);
        }
        MeshReader.requireFinite(attributes.get(0).values());
        attributes.subList(1, attributes.size()).forEach(RestPart::zeroNonFinite);
        return List.copyOf(attributes);
    }

    /** Tangent generators leave NaN where texture coordinates are degenerate, which is no reason to refuse a model. */
    private static void zeroNonFinite(Attribute directions) {
        float[] values = directions.values();
        for (int i = 0; i < values.length; i++) {
            if (!Float.isFinite(values[i])) {
                values[i] = 0;
            }
        }
    }

    int vertexCount() {
        return attributes.get(0).vertexCount();
    }

    float[] positionsInBodyFrame() {
        float[] positions = attributes.get(0).values().clone();
        Vectors.transform(placement.toBody(), 1, positions, 3);
        return positions;
    }
}
