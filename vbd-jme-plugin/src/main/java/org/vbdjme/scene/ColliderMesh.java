package org.vbdjme.scene;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Shared;
import org.vbdjme.mesh.ConvexHull;
import org.vbdjme.mesh.Enclosure;
import org.vbdjme.mesh.Shell;
import org.vbdjme.mesh.Surface;

/**
 * A copy of a geometry's mesh, to which any thread may fit colliders. A fit throws an IllegalArgumentException if the
 * mesh is a single point, or if it needs triangles and the mesh has none.
 */
@Shared
public final class ColliderMesh {
    private final Surface surface;
    private final boolean terrain;
    /** What {@link #auto} falls back to at every scale. */
    private volatile @Nullable Shell triangles;

    /**
     * Copies the mesh, on the thread that owns it.
     *
     * @throws IllegalArgumentException if it is empty, not finite or unreadable
     */
    public ColliderMesh(Geometry geometry) {
        Mesh mesh = geometry.getMesh();
        int count = MeshReader.vertexCount(mesh);
        if (count == 0) {
            throw new IllegalArgumentException("it has no vertices");
        }
        float[] positions = MeshReader.vectors(
                        mesh.getBuffer(VertexBuffer.Type.Position), VertexBuffer.Type.Position, count)
                .values();
        MeshReader.requireFinite(positions);
        terrain = TerrainPatches.isPatch(geometry);
        surface = new Surface(positions, terrain ? TerrainPatches.triangles(count) : MeshReader.triangles(mesh, count));
    }

    ColliderMesh(Surface surface) {
        this.surface = surface;
        terrain = false;
    }

    Surface surface() {
        return surface;
    }

    /** Returns a copy of its vertices and triangles, moved by a transform. */
    public Surface surface(Transform transform) {
        float[] positions = surface.positions().clone();
        Vectors.transform(transform.toTransformMatrix(), 1, positions, 3);
        return new Surface(positions, surface.triangles()).rewoundIf(Placement.mirrors(transform));
    }

    /** Returns the number of its triangles or its vertices, whichever is greater: a measure of the work of a fit. */
    public int size() {
        return Math.max(surface.positions().length, surface.triangles().length) / 3;
    }

    /** Returns whether a mesh's vertices are still those that were copied. */
    public boolean matches(Mesh mesh) {
        VertexBuffer buffer = MeshReader.filledBuffer(mesh, VertexBuffer.Type.Position);
        return buffer != null
                && buffer.getData() instanceof FloatBuffer data
                && data.slice(0, data.limit() - data.limit() % 3).equals(FloatBuffer.wrap(surface.positions()));
    }

    /**
     * Returns the box, sphere or capsule that the mesh is, or else its triangles. They are one-sided if they are
     * terrain or the skin of a solid. A rectangle is a box with no thickness; points and lines get a box.
     */
    public ColliderFit auto(Vector3f scale) {
        if (terrain) {
            return ColliderFit.of(triangles());
        }
        ShapeFitter fitter = fitter(scale);
        ColliderFit simple = fitter.exact();
        return simple != null && (fitter.isFlat() || triangles().oneSided) ? simple : ColliderFit.of(triangles());
    }

    /** Returns a tight box around the mesh. */
    public ColliderFit box(Vector3f scale) {
        return fitter(scale).box();
    }

    /** Returns the sphere that fits best. */
    public ColliderFit sphere(Vector3f scale) {
        return fitter(scale).sphere();
    }

    /** Returns the capsule that fits best. */
    public ColliderFit capsule(Vector3f scale) {
        return fitter(scale).capsule();
    }

    /**
     * Returns the half-space behind a broad face of the mesh's box, with that box's error. A flat mesh faces the side
     * from which it is drawn. Otherwise the face is the one whose normal is nearest +Y, then +Z.
     */
    public ColliderFit plane(Vector3f scale) {
        return fitter(scale).plane();
    }

    /** Returns the cylinder that fits best. */
    public ColliderFit cylinder(Vector3f scale) {
        return fitter(scale).turned(false).fit(scale);
    }

    /** Returns the cone that fits best. */
    public ColliderFit cone(Vector3f scale) {
        return fitter(scale).turned(true).fit(scale);
    }

    /** Returns the convex hull. */
    public ColliderFit hull() {
        return ColliderFit.of(ConvexHull.of(new PointCloud(surface, Vector3f.UNIT_XYZ).vertices()));
    }

    /** Returns the triangles. */
    public ColliderFit triangles(boolean oneSided) {
        return ColliderFit.of(Shell.of(surface, oneSided));
    }

    private Shell triangles() {
        Shell shell = triangles;
        if (shell == null) {
            shell = terrain ? Shell.of(surface, true) : Enclosure.shellOf(surface);
            triangles = shell;
        }
        return shell;
    }

    private ShapeFitter fitter(Vector3f scale) {
        return new ShapeFitter(new PointCloud(surface, scale));
    }
}
