package org.vbdjme;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Ray;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.DrawnSurface;

/** Finds the bodies that a ray or a volume meets, as they are drawn. */
final class Queries {
    /** A body whose bounds a ray meets, no nearer than some distance. */
    private record Candidate(VbdBodyControl body, DrawnSurface surface, float distance) {}

    private Queries() {}

    /** Returns a hit for each body, nearest first. If only the nearest is wanted, later ones may be left out. */
    static List<RayHit> cast(List<Link> links, Ray given, int mask, boolean onlyNearest) {
        Ray ray = new Ray(
                Require.finite("the ray's origin", Require.present("ray", given).getOrigin()),
                Require.direction("the ray's direction", given.getDirection()));
        ray.setLimit(Require.between("the ray's limit", given.getLimit(), 0, Float.POSITIVE_INFINITY));
        List<Candidate> candidates = new ArrayList<>();
        for (Link link : links) {
            DrawnSurface surface = surfaceOf(link, mask);
            if (surface != null && link.owner() instanceof VbdBodyControl body) {
                float distance = surface.leastDistance(ray);
                if (distance < Float.POSITIVE_INFINITY && isInScene(link)) {
                    candidates.add(new Candidate(body, surface, distance));
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::distance));
        List<RayHit> hits = new ArrayList<>();
        for (Candidate candidate : candidates) {
            DrawnSurface.Hit hit = candidate.distance <= ray.getLimit() ? candidate.surface.cast(ray) : null;
            if (hit != null) {
                hits.add(new RayHit(candidate.body, hit));
                ray.setLimit(onlyNearest ? hit.distance() : ray.getLimit());
            }
        }
        hits.sort(Comparator.comparingDouble(RayHit::getDistance));
        return hits;
    }

    static List<VbdBodyControl> overlapping(List<Link> links, BoundingVolume volume, int mask) {
        check(Require.present("volume", volume));
        List<VbdBodyControl> found = new ArrayList<>();
        for (Link link : links) {
            DrawnSurface surface = surfaceOf(link, mask);
            if (surface != null
                    && link.owner() instanceof VbdBodyControl body
                    && surface.overlaps(volume, !(body instanceof VbdClothControl))
                    && isInScene(link)) {
                found.add(body);
            }
        }
        return found;
    }

    static List<VbdDeformableControl> deformables(List<VbdBodyControl> bodies) {
        return bodies.stream()
                .filter(VbdDeformableControl.class::isInstance)
                .map(VbdDeformableControl.class::cast)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static @Nullable DrawnSurface surfaceOf(Link link, int mask) {
        return (link.owner().getCollisionGroups() & mask) != 0 ? link.surface() : null;
    }

    /** A spatial that has just been detached keeps its body until the end of the frame. */
    private static boolean isInScene(Link link) {
        return link.simulation.isInScene(link.owner().getSpatial());
    }

    private static void check(BoundingVolume volume) {
        Require.finite("the volume's centre", volume.getCenter());
        if (volume instanceof BoundingSphere sphere) {
            Require.between("the sphere's radius", sphere.getRadius(), 0, Float.MAX_VALUE);
        } else if (volume instanceof BoundingBox box) {
            Vector3f extent = box.getExtent(null);
            Require.eachBetween("the box's extent", extent.toArray(null), 0, Float.MAX_VALUE);
        } else {
            throw Require.refusal(
                    "volume",
                    "a BoundingSphere or a BoundingBox",
                    volume.getClass().getSimpleName());
        }
    }
}
