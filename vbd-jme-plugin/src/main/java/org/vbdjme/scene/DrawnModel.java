package org.vbdjme.scene;

import com.jme3.math.Transform;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.Surface;

/**
 * The geometries that draw one body: their shape at rest, and the means to show them deformed.
 *
 * <p>The <em>body frame</em> has the owner's world position and rotation but not its scale, so it is in metres and the
 * scale is part of the rest shape. Only {@link #surface} and {@link #vertexCount} may be called off the render thread.
 */
@Shared
public final class DrawnModel {
    private final Spatial owner;
    private final List<DrawnPart> parts;
    private final List<RestPart> restParts;
    private final RestMeshes restMeshes;
    private final @Nullable Skin skin;
    private long showings;

    private DrawnModel(Spatial owner, List<DrawnPart> parts) {
        this.owner = owner;
        this.parts = parts;
        restParts = parts.stream().map(DrawnPart::rest).toList();
        skin = Skin.of(parts);
        restMeshes = new RestMeshes(owner, parts.stream().map(DrawnPart::swap).toList());
    }

    /**
     * Copies the geometries' shape as it is now, morphed and skinned, and changes nothing in the scene.
     *
     * @param owner the spatial that defines the body frame
     * @param geometries the owner itself or geometries below it; those with no vertices are skipped
     * @throws IllegalArgumentException if a geometry cannot be deformed, naming it and the cause
     */
    public static DrawnModel capture(Spatial owner, List<Geometry> geometries) {
        List<DrawnPart> parts = new ArrayList<>();
        for (Geometry geometry : new LinkedHashSet<>(geometries)) {
            try {
                RestPart rest = RestPart.capture(owner, geometry);
                if (rest != null) {
                    parts.add(new DrawnPart(geometry, rest));
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "Geometry \"" + geometry.getName() + "\" cannot be deformed: " + e.getMessage(), e);
            }
        }
        return new DrawnModel(owner, parts);
    }

    /** Takes a spatial whose own mesh counts for nothing, to draw tubes in. A Node has none, and draws nothing. */
    public static DrawnModel blank(Spatial owner) {
        if (!(owner instanceof Geometry geometry)) {
            return new DrawnModel(owner, List.of());
        }
        List<Attribute> none = List.of(new Attribute(VertexBuffer.Type.Position, 3, new float[0]));
        return new DrawnModel(
                owner,
                List.of(new DrawnPart(
                        geometry, new RestPart(none, new int[0], RestPart.place(owner, geometry), null))));
    }

    /**
     * Returns one component of a buffer for every geometry's vertices, in order, with bytes and shorts as fractions of
     * 1. It is 0 in a geometry that lacks it.
     */
    public float[] paint(VertexBuffer.Type type, int component) {
        float[] paint = new float[vertexCount()];
        int first = 0;
        for (DrawnPart part : parts) {
            VertexBuffer buffer = MeshReader.filledBuffer(part.swap().rest(), type);
            if (buffer != null && component < buffer.getNumComponents()) {
                MeshReader.requireElements(
                        buffer, buffer.getNumComponents() * part.rest().vertexCount());
                float[] values = MeshReader.fractions(buffer);
                for (int v = 0; v < part.rest().vertexCount(); v++) {
                    paint[first + v] = values[buffer.getNumComponents() * v + component];
                }
            }
            first += part.rest().vertexCount();
        }
        return paint;
    }

    /** Returns the model's skin, or null if no armature moves it. */
    public @Nullable Skin skin() {
        return skin;
    }

    /**
     * Returns every geometry's vertices, in order, in the body frame. The triangles of a mirrored geometry are rewound,
     * so that what faced outwards still does.
     */
    public Surface surface() {
        return Surface.join(restParts.stream()
                .map(part -> new Surface(part.positionsInBodyFrame(), part.triangles())
                        .rewoundIf(part.placement().isMirrored()))
                .toList());
    }

    /**
     * Draws the model between two frames. The first call, and the first after {@link #restore}, gives each geometry a
     * private mesh. A geometry whose mesh the game has replaced is left alone. As this changes bounds, call it before
     * the scene's geometric update.
     *
     * @param blend from 0, which shows {@code from}, to 1, which shows {@code to}; other values are clamped
     * @param shift a further rotation and translation in the body frame, or null; its scale is ignored
     */
    public void show(DrawnFrame from, DrawnFrame to, float blend, @Nullable Transform shift) {
        showings++;
        float clamped = from != to && blend < 1 ? Math.max(blend, 0) : 1;
        for (int p = 0; p < parts.size(); p++) {
            parts.get(p).show(from.part(p), to.part(p), clamped, shift, skin == null ? null : skin.partToCatchUp(p));
        }
    }

    /**
     * Returns whether the capture no longer describes the scene: a geometry has a new mesh, has been grouped or has
     * left the owner. One that the game only moves takes its deformation along, so that it can be animated.
     */
    public boolean isStale() {
        for (int p = 0; p < parts.size(); p++) {
            if (parts.get(p).isStale(owner)) {
                return true;
            }
        }
        return false;
    }

    /** Undoes {@link #show}, except where the game has replaced a mesh. Calling it again does nothing. */
    void restore() {
        restMeshes.restore();
    }

    /** Returns what a Control must save and clone. It is always the same object, and follows show and restore. */
    public RestMeshes restMeshes() {
        return restMeshes;
    }

    Spatial owner() {
        return owner;
    }

    List<DrawnPart> parts() {
        return parts;
    }

    /** Counts the calls of {@link #show}. */
    long showings() {
        return showings;
    }

    List<RestPart> restParts() {
        return restParts;
    }

    /** Returns the number of vertices in all the geometries. */
    public int vertexCount() {
        return restParts.stream().mapToInt(RestPart::vertexCount).sum();
    }
}
