package org.vbdjme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.vbdjme.scene.DrawnSurface;
import org.vbdjme.scene.RigidFit;

/** What a rigid body is made from, as the scene had it in one frame. */
final class RigidModel {
    private final ColliderFits fits;
    private final VbdRigidBodyControl control;
    private final ColliderShape kind;
    private final Vector3f scale;
    private final boolean finite;
    private final List<Geometry> geometries;
    private final List<ColliderFits.Source> sources;

    RigidModel(ColliderFits fits, VbdRigidBodyControl control, List<Geometry> geometries) {
        this.fits = fits;
        this.control = control;
        this.geometries = List.copyOf(geometries);
        kind = control.getShape();
        scale = control.getSpatial().getWorldScale().clone();
        finite = Poses.isFinite(control.getSpatial().getWorldTransform());
        sources = geometries.stream().map(fits::sourceOf).toList();
    }

    /** Returns the geometries that count. An empty one may be waiting for the game to fill it. */
    static List<Geometry> drawn(List<Geometry> geometries) {
        geometries.removeIf(geometry -> geometry.getMesh() == null || geometry.getVertexCount() <= 0);
        return geometries;
    }

    /** A geometry that the game only moves within the body changes nothing, so that it can be animated. */
    boolean isOutdated(List<Geometry> now) {
        Spatial spatial = control.getSpatial();
        boolean outdated = kind != control.getShape()
                || finite != Poses.isFinite(spatial.getWorldTransform())
                || !Poses.isSameScale(scale, spatial.getWorldScale())
                || !geometries.equals(now);
        for (int i = 0; i < sources.size() && !outdated; i++) {
            outdated = sources.get(i) != fits.sourceOf(geometries.get(i));
        }
        return outdated;
    }

    /** Starts to fit it, unless an equal model has been fitted. */
    Future<RigidFit> fit() {
        if (!finite) {
            throw new IllegalArgumentException("its spatial's transform is not finite");
        }
        if (geometries.isEmpty()) {
            throw new IllegalArgumentException("it has no geometry");
        }
        List<RigidFit.Piece> pieces = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            Geometry geometry = geometries.get(i);
            try {
                pieces.add(RigidFit.Piece.of(
                        control.getSpatial(), geometry, sources.get(i).mesh()));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "\"" + geometry.getName() + "\" cannot collide: " + e.getMessage(), e);
            }
        }
        return sources.get(0).fitRigid(kind, pieces);
    }

    DrawnSurface surface() {
        return DrawnSurface.rigid(
                control.getSpatial(),
                geometries,
                sources.stream().map(ColliderFits.Source::mesh).toList());
    }
}
