package org.vbdjme;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.vbdjme.scene.Marker;
import org.vbdjme.scene.TagValue;
import org.vbdjme.scene.Tags;

/** The tags that choose a part of a body. */
final class RegionTags {
    private static final List<String> COMPONENTS = List.of("rux", "gvy", "bz", "aw");

    private RegionTags() {}

    /** Returns a region for each way of choosing that a group of tags uses. */
    static List<Region> read(Tags tags, String group) {
        List<Region> regions = new ArrayList<>();
        int problems = tags.problemCount();
        List<Quaternion> turns = new ArrayList<>();
        tags.read(group, value -> markers(tags, value.text())
                .forEach(marker -> regions.add(marked(tags.spatial(), marker))));
        tags.read(group + ".paint", value -> regions.add(painted(value.text())));
        tags.read(group + ".turn", value -> turns.add(rotation(value.numbers(4))));
        tags.read(
                group + ".box", value -> regions.add(Region.inside(box(value), turns.isEmpty() ? null : turns.get(0))));
        tags.read(group + ".sphere", value -> regions.add(Region.inside(sphere(value.numbers(4)))));
        tags.read(group + ".near", value -> regions.add(Region.around(value.vector())));
        tags.read(group + ".vertices", value -> regions.add(Region.ofVertices(value.wholes())));
        tags.read(group + ".weights", value -> regions.add(Region.weighted(value.numbers())));
        if (regions.isEmpty() && tags.hasGroup(group) && problems == tags.problemCount()) {
            String key = Tags.keyOf(group);
            tags.report(key + " selects nothing: give it a marker's name, or add " + key + ".box or the like");
        }
        return regions;
    }

    /** Returns whether it has anything to write. */
    static boolean write(Region region, Tags tags, String group) {
        int before = tags.keys().size();
        if (region.volume() instanceof BoundingBox box) {
            tags.put(group + ".box", numbers(box.getCenter(), box.getExtent(null)));
        } else if (region.volume() instanceof BoundingSphere sphere) {
            Vector3f centre = sphere.getCenter();
            tags.put(group + ".sphere", new float[] {centre.x, centre.y, centre.z, sphere.getRadius()});
        } else if (region.paint() != null) {
            tags.put(group + ".paint", region.paint() + "." + "xyzw".charAt(Math.min(3, region.component())));
        } else if (region.near() != null) {
            tags.put(group + ".near", region.near());
        } else if (region.vertices() != null && region.vertices().length > 0) {
            tags.put(group + ".vertices", region.vertices());
        } else if (region.weights() != null && region.weights().length > 0) {
            tags.put(group + ".weights", region.weights());
        }
        if (region.turn() != null) {
            tags.put(group + ".turn", region.turn());
        }
        return tags.keys().size() > before;
    }

    /** Reads a centre and half extents. */
    static BoundingBox box(TagValue value) {
        float[] n = value.numbers(6);
        Require.eachBetween("a half extent", Arrays.copyOfRange(n, 3, 6), 0, Float.MAX_VALUE);
        return new BoundingBox(new Vector3f(n[0], n[1], n[2]), n[3], n[4], n[5]);
    }

    static float[] numbers(Vector3f centre, Vector3f half) {
        return new float[] {centre.x, centre.y, centre.z, half.x, half.y, half.z};
    }

    private static BoundingSphere sphere(float[] n) {
        return new BoundingSphere(
                Require.between("the radius", n[3], 0, Float.MAX_VALUE), new Vector3f(n[0], n[1], n[2]));
    }

    private static Quaternion rotation(float[] n) {
        Quaternion turn = new Quaternion(n[0], n[1], n[2], n[3]);
        Require.between("the quaternion's norm", turn.norm(), 0.9f, 1.1f);
        return turn;
    }

    /** A name may itself have commas. */
    private static List<Spatial> markers(Tags tags, String names) {
        Spatial whole = tags.find(names);
        return whole != null
                ? List.of(whole)
                : Arrays.stream(names.split("[,;]", -1))
                        .map(String::strip)
                        .distinct()
                        .map(name -> tags.require(name))
                        .toList();
    }

    private static Region marked(Spatial body, Spatial marker) {
        if (SpatialPath.depthBelow(body, marker) > 0) {
            VbdControl.setExcluded(marker, true);
        }
        if (Marker.isPoint(marker)) {
            return Region.around(Require.finite("its place", body.worldToLocal(marker.getWorldTranslation(), null)));
        }
        Quaternion turn = Poses.relative(marker.getWorldTransform(), body.getWorldTransform(), new Transform())
                .getRotation();
        return turn.isIdentity()
                ? Region.inside(Marker.boundOf(marker, body, turn))
                : Region.inside(Marker.boundOf(marker, body, turn), turn);
    }

    /** Reads a buffer's name and, after a dot, any component but the first: {@code Color.g}. */
    private static Region painted(String text) {
        String[] words = text.split("\\.", 2);
        VertexBuffer.Type buffer = new TagValue(words[0]).choice(VertexBuffer.Type.values());
        String letter = words.length == 1 ? "x" : words[1].strip().toLowerCase(Locale.ROOT);
        for (int component = 0; component < COMPONENTS.size(); component++) {
            if (letter.length() == 1 && (COMPONENTS.get(component) + component).contains(letter)) {
                return Region.painted(buffer, component);
            }
        }
        throw Require.refusal("the component", "one of r, g, b, a, u, v, x, y, z and w", letter);
    }
}
