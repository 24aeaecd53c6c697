package org.vbdjme;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;

/** The places whose colliders are still being built. The world waits while a body could fall through one. */
final class Unbuilt {
    /** How near is too near, in metres, for a body at rest. */
    private static final float MARGIN = 0.5f;
    /** In seconds: more than a body can be ahead of where it is drawn. */
    private static final float LEAD = 0.15f;

    private final List<BoundingVolume> places = new ArrayList<>();

    /** Notes a place, for this frame. */
    void add(BoundingVolume place) {
        places.add(place);
    }

    /** Returns whether a live body is near any of this frame's places, and forgets them. */
    boolean isInTheWay(List<Link> links) {
        boolean near = !places.isEmpty() && links.stream().anyMatch(link -> isNear(link, places));
        places.clear();
        return near;
    }

    /** Returns whether a link has a live body that is near any of some places. */
    static boolean isNear(Link link, List<BoundingVolume> places) {
        if (!link.isReady() || !(link.owner() instanceof VbdBodyControl body)) {
            return false;
        }
        float reach = MARGIN + LEAD * body.getVelocity(null).length();
        BoundingBox around = new BoundingBox(body.getCenterOfMass(null), 0, 0, 0);
        around.mergeLocal(body.getSpatial().getWorldBound());
        Vector3f half = around.getExtent(null).addLocal(reach, reach, reach);
        BoundingBox grown = new BoundingBox(around.getCenter(), half.x, half.y, half.z);
        return places.stream().anyMatch(grown::intersects);
    }
}
