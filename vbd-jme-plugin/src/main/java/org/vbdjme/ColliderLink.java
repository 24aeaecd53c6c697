package org.vbdjme;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.ColliderFit;

/** Keeps one collider in the world for each geometry of a {@link VbdColliderControl}. */
final class ColliderLink extends Link {
    /** A misfit beyond this share of a geometry's size will be seen. A car has 0.07, and a coarse ball 0.03. */
    private static final float POOR_FIT = 0.05f;

    private final VbdColliderControl control;
    private final Map<Geometry, Part> parts = new LinkedHashMap<>();
    private final Transform pose = new Transform();
    private boolean warned;

    ColliderLink(Simulation simulation, VbdColliderControl control) {
        super(simulation, control);
        this.control = control;
    }

    @Override
    boolean isReady() {
        return !parts.isEmpty();
    }

    @Override
    void publish(double time) {
        // Nothing moves a collider but the game.
    }

    @Override
    void submit() {
        if (!control.isEnabled()) {
            withdraw();
            return;
        }
        if (geometries.isEmpty()) {
            throw new IllegalArgumentException("it has no geometry");
        }
        String refusal = null;
        for (Geometry geometry : geometries) {
            Part part = parts.get(geometry);
            if (part == null || !part.fits(geometry)) {
                if (part != null) {
                    part.remove();
                }
                part = new Part(geometry);
                parts.put(geometry, part);
            }
            part.follow(geometry);
            refusal = refusal == null ? part.refusal : refusal;
        }
        if (parts.size() > geometries.size()) {
            parts.values().stream().filter(part -> part.followed != seen).forEach(Part::remove);
            parts.values().removeIf(part -> part.followed != seen);
        }
        if (refusal == null) {
            control.clearFailure();
        } else {
            control.setAside(refusal);
        }
    }

    @Override
    void withdraw() {
        parts.values().forEach(Part::remove);
        parts.clear();
    }

    /** One geometry's collider, and what it was fitted to. */
    private final class Part {
        private final Mesh mesh;
        private final Vector3f scale;
        private final Vector3f extent = new Vector3f();
        private final ColliderShape kind = control.getShape();

        private @Nullable ColliderFit fit;
        private @Nullable LiveCollider collider;
        private @Nullable String refusal;
        private long followed;

        Part(Geometry geometry) {
            mesh = geometry.getMesh();
            scale = geometry.getWorldScale().clone();
            extentOf(mesh, extent);
            try {
                fit = fit();
                if (fit.error() > POOR_FIT && kind == ColliderShape.AUTO && !warned) {
                    warned = true;
                    control.warn("\"" + geometry.getName()
                            + "\" is not much like a box, a sphere or a capsule, but collides as one");
                }
            } catch (IllegalArgumentException e) {
                refusal = "\"" + geometry.getName() + "\" cannot collide: " + e.getMessage();
            }
        }

        private ColliderFit fit() {
            Require.present("its mesh", mesh);
            return switch (kind) {
                case AUTO -> ColliderFit.of(mesh, scale);
                case PLANE -> ColliderFit.plane(mesh, scale);
                case BOX -> ColliderFit.box(mesh, scale);
                case SPHERE -> ColliderFit.sphere(mesh, scale);
                case CAPSULE -> ColliderFit.capsule(mesh, scale);
            };
        }

        /** A mesh that is edited in place, as by {@code Box.updateGeometry}, shows it in its bound. */
        boolean fits(Geometry geometry) {
            return geometry.getMesh() == mesh
                    && kind == control.getShape()
                    && scale.equals(geometry.getWorldScale())
                    && extent.equals(extentOf(mesh, pose.getScale()));
        }

        void follow(Geometry geometry) {
            followed = seen;
            if (fit == null || !Poses.isFinite(geometry.getWorldTransform())) {
                return;
            }
            geometry.getWorldRotation()
                    .mult(fit.center(), pose.getTranslation())
                    .addLocal(geometry.getWorldTranslation());
            geometry.getWorldRotation().mult(fit.rotation(), pose.getRotation()).normalizeLocal();
            pose.setScale(1);
            if (collider == null) {
                collider = new LiveCollider(
                        simulation, control, fit.shape(), pose, control.getFriction(), control.filter());
            }
            collider.follow(pose, control.getFriction(), control.filter());
        }

        void remove() {
            if (collider != null) {
                collider.remove();
            }
        }
    }

    private static Vector3f extentOf(@Nullable Mesh mesh, Vector3f store) {
        return mesh != null && mesh.getBound() instanceof BoundingBox box ? box.getExtent(store) : store.zero();
    }
}
