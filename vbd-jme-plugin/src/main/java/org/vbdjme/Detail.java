package org.vbdjme;

import com.jme3.app.Application;
import com.jme3.bounding.BoundingVolume;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;

/** Level of detail: how often a body's meshes are bent, and whether it is solved, by how the main views see it. */
final class Detail {
    /** What a game has asked for. Distances are in metres, from the nearest camera to a body's bound. */
    record Rules(float detailDistance, boolean offscreenDetail, float freezeDistance) {
        static final Rules FULL = new Rules(Float.POSITIVE_INFINITY, true, Float.POSITIVE_INFINITY);
    }

    /** In steps. Even an unseen body is bent now and then, so that its bound can come into view. */
    static final int LONGEST_PERIOD = 8;

    /** Of all the periods. */
    private static final int COMMON_MULTIPLE = 840;
    /** A body freezes this much further out than it thaws, so that one at the edge does not flicker. */
    private static final float FREEZE_MARGIN = 1.1f;

    private final Application application;
    private final List<Camera> cameras = new ArrayList<>();
    private Rules rules = Rules.FULL;
    private int lastPhase;

    Detail(Application application) {
        this.application = application;
    }

    void setRules(Rules rules) {
        this.rules = rules;
    }

    /** Finds this frame's cameras. Without any, as on a server, every body has full detail. */
    void look() {
        cameras.clear();
        RenderManager renderManager = application.getRenderManager();
        if (renderManager != null && !rules.equals(Rules.FULL)) {
            for (ViewPort view : renderManager.getMainViews()) {
                if (view.isEnabled()) {
                    cameras.add(view.getCamera());
                }
            }
        }
    }

    /** Deals out turns, so that bodies of one period are not all bent in the same step. */
    int nextPhase() {
        lastPhase = (lastPhase + 1) % COMMON_MULTIPLE;
        return lastPhase;
    }

    /** Returns the steps from one bending of a body's meshes to the next. */
    int periodOf(Spatial spatial) {
        if (cameras.isEmpty()) {
            return 1;
        }
        if (!rules.offscreenDetail && !isSeen(spatial)) {
            return LONGEST_PERIOD;
        }
        return 1 + (int) Math.min(LONGEST_PERIOD - 1, distanceTo(spatial) / rules.detailDistance);
    }

    boolean isOutOfRange(Spatial spatial, boolean wasOut) {
        return !cameras.isEmpty() && distanceTo(spatial) > rules.freezeDistance * (wasOut ? 1 : FREEZE_MARGIN);
    }

    private float distanceTo(Spatial spatial) {
        BoundingVolume bound = spatial.getWorldBound();
        float least = Float.POSITIVE_INFINITY;
        for (Camera camera : cameras) {
            least = Math.min(
                    least,
                    bound == null
                            ? spatial.getWorldTranslation().distance(camera.getLocation())
                            : bound.distanceToEdge(camera.getLocation()));
        }
        return Math.max(0, least);
    }

    private boolean isSeen(Spatial spatial) {
        if (spatial.getCullHint() == Spatial.CullHint.Always || spatial.getCullHint() == Spatial.CullHint.Never) {
            return spatial.getCullHint() == Spatial.CullHint.Never;
        }
        boolean seen = false;
        for (Camera camera : cameras) {
            // A camera skips the planes that the last bound was found inside of.
            int planes = camera.getPlaneState();
            camera.setPlaneState(0);
            seen |= camera.contains(spatial.getWorldBound()) != Camera.FrustumIntersect.Outside;
            camera.setPlaneState(planes);
        }
        return seen;
    }
}
