package org.vbdjme;

import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vbdjme.backend.Packed;
import org.vbdjme.mesh.Limit;

/** Lays copies of a link's model end to end. A ring is hooked through its neighbours, and any other lies flat. */
final class ChainLayout {
    private static final Vector3f DOWN = new Vector3f(0, -1, 0);

    private final Spatial model;
    private final Vector3f centre;
    /** Takes the model's longest axis to x, and its shortest to y. */
    private final Quaternion level;

    private final boolean ring;
    /** From one joint to the next. */
    private final float pitch;

    ChainLayout(Spatial link) {
        model = Require.present("link", link).clone(false);
        model.setLocalTranslation(0, 0, 0);
        LinkModel measure = new LinkModel(model);
        // Rounding must not break a tie, and a round ring then runs along x.
        float size = measure.length(Vector3f.UNIT_XYZ);
        List<Vector3f> axes = Stream.of(Vector3f.UNIT_X, Vector3f.UNIT_Z, Vector3f.UNIT_Y)
                .sorted(Comparator.comparingInt(axis -> -Math.round(100 * measure.length(axis) / size)))
                .toList();
        Vector3f along = axes.get(0), thin = axes.get(2);
        if (!(measure.length(along) > 0 && Float.isFinite(size))) {
            throw new IllegalArgumentException("the link \"" + link.getName() + "\" has no geometry with a length");
        }
        centre = measure.centre();
        level = new Quaternion().fromAxes(along, thin, along.cross(thin)).inverseLocal();
        float opening = measure.opening(along);
        ring = opening > 0;
        pitch = ring ? opening : measure.length(along);
    }

    boolean isRing() {
        return ring;
    }

    /** Returns the number of links that comes nearest to a span. They overlap more or less to meet it. */
    int linksFor(Vector3f from, Vector3f to) {
        return Math.max(1, Math.round(Require.finite("from", from).distance(Require.finite("to", to)) / pitch));
    }

    /** Fills a Node that is at {@code from}, and returns the world points of the joints, both ends included. */
    List<Vector3f> lay(Node node, Vector3f from, Vector3f to, int links) {
        int fewest = linksFor(from, to);
        Require.between("links", links, Math.min(fewest, Limit.LINKS.most), Limit.LINKS.most);
        Vector3f chord = to.subtract(from);
        float length = Require.between(
                "the chain's length", links > fewest ? links * pitch : chord.length(), pitch / 2, 1.5f * links * pitch);
        float[] path = Arc.of(new Vector3f(), chord, DOWN, length, links, 0);
        List<Vector3f> joints = IntStream.rangeClosed(0, links)
                .mapToObj(i -> Packed.load(path, 3 * i, new Vector3f()))
                .toList();
        Vector3f side = across(joints.get(1).normalize(), joints.get(links).subtract(joints.get(links - 1)));
        for (int i = 0; i < links; i++) {
            Vector3f along = joints.get(i + 1).subtract(joints.get(i)).normalizeLocal();
            Quaternion turn = new Quaternion()
                    .fromAxes(along, side.cross(along), side)
                    .multLocal(new Quaternion().fromAngles(ring && i % 2 == 0 ? FastMath.HALF_PI : 0, 0, 0))
                    .multLocal(level)
                    .normalizeLocal();
            Spatial link = model.clone(false);
            link.setName(model.getName() + " " + i);
            link.setLocalRotation(turn.mult(model.getLocalRotation()));
            link.setLocalTranslation(
                    joints.get(i).add(joints.get(i + 1)).multLocal(0.5f).subtractLocal(turn.mult(centre)));
            node.attachChild(link);
        }
        node.setLocalTranslation(from);
        return joints.stream().map(from::add).toList();
    }

    /** Returns the normal of the plane that the chain lies in, given the directions of its two ends. */
    private static Vector3f across(Vector3f first, Vector3f last) {
        Vector3f level = DOWN.cross(first), bend = first.cross(last.normalize());
        return level.length() > 1e-3f
                ? level.normalizeLocal()
                : bend.length() > 1e-3f ? bend.normalizeLocal() : Arc.sideways(first);
    }
}
