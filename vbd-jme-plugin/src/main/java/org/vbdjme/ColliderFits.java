package org.vbdjme;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Shared;
import org.vbdjme.scene.ColliderFit;
import org.vbdjme.scene.ColliderMesh;
import org.vbdjme.scene.RigidFit;

/** Fits shapes to meshes, once for all the geometries that share one, and notices when a mesh is edited. */
@Shared
final class ColliderFits {
    /** A mesh that is never drawn always seems to have been edited, so it is compared only every so many frames. */
    private static final int CHECK_PERIOD = 8;
    /** The fits that a mesh remembers. */
    private static final int MOST_FITS = 16;

    /** A rigid body's triangle costs as much to fit as this many of a collider's. */
    private static final int RIGID_WORK = 4;

    private record Request(ColliderShape kind, Vector3f scale) {}

    private record RigidRequest(ColliderShape kind, List<RigidFit.Piece> pieces) {}

    private final Simulation simulation;
    private final Map<Mesh, Source> sources = new WeakHashMap<>();
    private final Vector3f term = new Vector3f();

    ColliderFits(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Returns the geometry's mesh as it is now. That is the same object until the mesh is edited. */
    Source sourceOf(Geometry geometry) {
        Mesh mesh = Require.present("its mesh", geometry.getMesh());
        Source source = sources.get(mesh);
        if (source == null || source.isStale(mesh)) {
            source = new Source(geometry);
            sources.put(mesh, source);
        }
        return source;
    }

    /** One state of a mesh, and the shapes that have been fitted to it. */
    @Shared
    final class Source {
        private final Map<Request, Future<ColliderFit>> fits = new HashMap<>();
        private final Map<RigidRequest, Future<RigidFit>> rigidFits = new HashMap<>();
        private final Vector3f extent = new Vector3f();
        private final int vertices;
        private @Nullable ColliderMesh copy;
        private @Nullable IllegalArgumentException fault;
        private boolean suspect;
        private long checked = simulation.frame();

        private Source(Geometry geometry) {
            extentOf(geometry.getMesh(), extent);
            vertices = geometry.getMesh().getVertexCount();
            try {
                copy = new ColliderMesh(geometry);
            } catch (IllegalArgumentException e) {
                fault = e;
            }
        }

        /** The result is an IllegalArgumentException if the mesh cannot have that shape. */
        Future<ColliderFit> fit(ColliderShape kind, Vector3f worldScale) {
            ColliderMesh mesh = copy;
            if (mesh == null) {
                return CompletableFuture.failedFuture(fault);
            }
            boolean anyScale = kind == ColliderShape.HULL || kind == ColliderShape.MESH || kind == ColliderShape.SHEET;
            Request request = new Request(kind, anyScale ? Vector3f.UNIT_XYZ : worldScale.clone());
            if (fits.size() >= MOST_FITS && !fits.containsKey(request)) {
                fits.clear();
            }
            return fits.computeIfAbsent(
                    request, key -> simulation.buildCollider(mesh.size(), () -> fitNow(mesh, kind, key.scale)));
        }

        /** Returns the copy, or throws an IllegalArgumentException that says why there is none. */
        ColliderMesh mesh() {
            if (copy == null) {
                throw Objects.requireNonNull(fault);
            }
            return copy;
        }

        /** Fits a rigid body to some pieces, of which this mesh is one. */
        Future<RigidFit> fitRigid(ColliderShape kind, List<RigidFit.Piece> pieces) {
            RigidRequest request = new RigidRequest(kind, pieces);
            if (rigidFits.size() >= MOST_FITS && !rigidFits.containsKey(request)) {
                rigidFits.clear();
            }
            int size = pieces.stream().mapToInt(piece -> piece.mesh().size()).sum();
            return rigidFits.computeIfAbsent(
                    request, key -> simulation.buildCollider(RIGID_WORK * size, () -> fitRigidNow(kind, pieces)));
        }

        /** An edit shows in the bound, or else in a buffer that is waiting to be sent to the graphics card. */
        private boolean isStale(Mesh mesh) {
            if (vertices != mesh.getVertexCount() || !extent.equals(extentOf(mesh, term))) {
                return true;
            }
            VertexBuffer positions = mesh.getBuffer(VertexBuffer.Type.Position);
            suspect |= positions != null && positions.isUpdateNeeded();
            if (!suspect || copy == null || Math.abs(simulation.frame() - checked) < CHECK_PERIOD) {
                return false;
            }
            suspect = false;
            checked = simulation.frame();
            return !copy.matches(mesh);
        }
    }

    private static RigidFit fitRigidNow(ColliderShape kind, List<RigidFit.Piece> pieces) {
        return kind == ColliderShape.AUTO
                ? RigidFit.auto(pieces)
                : RigidFit.each(pieces, mesh -> fitNow(mesh, kind, Vector3f.UNIT_XYZ));
    }

    private static ColliderFit fitNow(ColliderMesh mesh, ColliderShape kind, Vector3f scale) {
        return switch (kind) {
            case AUTO -> mesh.auto(scale);
            case PLANE -> mesh.plane(scale);
            case BOX -> mesh.box(scale);
            case SPHERE -> mesh.sphere(scale);
            case CAPSULE -> mesh.capsule(scale);
            case CYLINDER -> mesh.cylinder(scale);
            case CONE -> mesh.cone(scale);
            case HULL -> mesh.hull();
            case MESH -> mesh.triangles(true);
            case SHEET -> mesh.triangles(false);
        };
    }

    private static Vector3f extentOf(Mesh mesh, Vector3f store) {
        return mesh.getBound() instanceof BoundingBox box ? box.getExtent(store) : store.zero();
    }
}
