package org.vbdjme;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.vbdjme.scene.GltfParts;
import org.vbdjme.scene.Marker;
import org.vbdjme.scene.NameIndex;
import org.vbdjme.scene.Names;
import org.vbdjme.scene.Tags;

/** Turns tags into Controls. It reads a spatial once, so a Control that the game removes stays removed. */
final class TagReader {
    static final String PRESET = "preset";

    private final Set<Spatial> seen = Collections.newSetFromMap(new WeakHashMap<>());

    private final NameIndex names = new NameIndex();

    /** Forgets where the scene's names lead. It must be called before the scene changes. */
    void finish() {
        names.clear();
    }

    /** Returns whether a spatial has tags that have not been read. */
    boolean isNew(Spatial spatial) {
        return (Tags.isTagged(spatial) || GltfParts.isSplitAndTagged(spatial)) && !seen.contains(spatial);
    }

    /** Reads what is new at and below a spatial, and returns the problems. */
    List<String> read(Spatial top) {
        List<String> problems = new ArrayList<>();
        List<Tags> bodies = new ArrayList<>();
        for (Spatial spatial : Names.below(top)) {
            if (isNew(spatial)) {
                List<Spatial> sources = new ArrayList<>(List.of(spatial));
                sources.addAll(
                        GltfParts.isSplitAndTagged(spatial) ? GltfParts.ofMesh(spatial) : GltfParts.ofObject(spatial));
                seen.addAll(sources);
                if (sources.size() > 1) {
                    seen.add(sources.get(1).getParent());
                }
                if (sources.stream().allMatch(source -> source.getControl(VbdControl.class) == null)) {
                    Tags tags = new Tags(spatial, names, problems);
                    sources.forEach(tags::gather);
                    bodies.add(tags);
                }
            }
        }
        // A chain must know which of its children have Controls of their own.
        bodies.sort(Comparator.comparingInt(tags -> -SpatialPath.depthBelow(top, tags.spatial())));
        bodies.forEach(TagReader::read);
        return problems;
    }

    private static void read(Tags tags) {
        if (!tags.has(Tags.KIND)) {
            tags.report(
                    "there is no tag vbd to say what it is, so these are ignored: " + String.join(", ", tags.keys()));
        }
        try {
            tags.read(Tags.KIND, value -> build(value.choice(TagKind.values()), tags));
        } catch (RuntimeException e) {
            // Markers and links are measured, and a mesh can be damaged in any way.
            tags.report("its tags could not all be read: " + e);
        }
    }

    private static void build(TagKind kind, Tags tags) {
        VbdControl control = kind.newControl();
        if (control instanceof VbdRopeControl rope) {
            place(rope, tags);
        } else {
            tags.spatial().addControl(control);
        }
        if (kind.presets().length > 0) {
            tags.read(PRESET, value -> TagKind.setPreset(control, value.choice(kind.presets())));
        }
        for (Property property : Property.of(control.getClass())) {
            tags.read(property.name(), value -> property.set(control, property.parse(value)));
        }
        if (control instanceof VbdDeformableControl body) {
            PinTags.read(body, tags);
            PatchTags.read(body, tags);
        } else if (control instanceof VbdRigidBodyControl body) {
            JointTags.read(body, tags);
        } else if (control instanceof VbdChainControl chain) {
            ChainTags.read(chain, tags);
        }
        tags.reportUnread();
    }

    /** A rope draws itself in a Geometry. Unless its ends are given, it takes the place of that one's mesh. */
    private static void place(VbdRopeControl rope, Tags tags) {
        List<Spatial> parts = GltfParts.ofObject(tags.spatial());
        Spatial host = parts.isEmpty() ? tags.spatial() : parts.get(0);
        if (host instanceof Geometry && !tags.has("start") && !tags.has("end")) {
            layAlong(rope, host, Marker.boundOf(host, host, Quaternion.IDENTITY));
        }
        host.addControl(rope);
    }

    /** Lays a rope down the longest side of a local box, and as thick as the shortest. */
    private static void layAlong(VbdRopeControl rope, Spatial host, BoundingBox box) {
        Vector3f half = box.getExtent(null), scaled = half.mult(host.getWorldScale());
        float[] sizes = {Math.abs(scaled.x), Math.abs(scaled.y), Math.abs(scaled.z)};
        int longest = sizes[1] >= Math.max(sizes[0], sizes[2]) ? 1 : sizes[0] >= sizes[2] ? 0 : 2;
        if (sizes[longest] > 0 && Vector3f.isValidVector(half) && Vector3f.isValidVector(box.getCenter())) {
            Vector3f reach = new Vector3f();
            reach.set(longest, half.get(longest));
            if (host.getWorldRotation().mult(reach.mult(host.getWorldScale())).y < 1e-4f * sizes[longest]) {
                reach.negateLocal();
            }
            rope.setStart(box.getCenter().add(reach));
            rope.setEnd(box.getCenter().subtract(reach));
            float radius = Math.min(sizes[(longest + 1) % 3], sizes[(longest + 2) % 3]);
            // What is not slender only marks the place.
            if (radius >= VbdTubeControl.THINNEST && radius <= Math.min(VbdTubeControl.THICKEST, sizes[longest] / 5)) {
                rope.setRadius(radius);
            }
        }
    }
}
