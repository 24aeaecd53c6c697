package org.vbdjme;

import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.GltfParts;
import org.vbdjme.scene.NameIndex;
import org.vbdjme.scene.Names;
import org.vbdjme.scene.Tags;

/** Turns Controls into the fewest tags that make them again. */
final class TagWriter {
    private TagWriter() {}

    /** Replaces the Controls at and below a spatial, and returns what was lost. */
    static List<String> write(Spatial top) {
        List<String> problems = new ArrayList<>();
        NameIndex names = new NameIndex();
        List<Tags> written = new ArrayList<>();
        for (Spatial spatial : Names.below(top)) {
            VbdControl control = spatial.getControl(VbdControl.class);
            if (control != null && control.isTooNew()) {
                new Tags(spatial, names, problems).report(String.valueOf(control.getFailure()));
            } else if (control != null) {
                Tags tags = new Tags(spatial, names, problems);
                TagKind.of(control)
                        .ifPresentOrElse(
                                kind -> describe(kind, control, tags),
                                () -> tags.report("tags cannot say a "
                                        + control.getClass().getSimpleName()));
                written.add(tags);
            }
        }
        // Removing a Control changes those about it, so none goes until all are described.
        for (Tags tags : written) {
            clearOld(tags.spatial());
            removeControls(tags);
        }
        written.forEach(Tags::store);
        return problems;
    }

    private static void describe(TagKind kind, VbdControl control, Tags tags) {
        tags.put(Tags.KIND, kind);
        if (control.getClass() != kind.newControl().getClass()) {
            tags.report("tags cannot say what " + control.getClass().getName() + " adds to its superclass");
        }
        Stream.concat(
                        Stream.of(changes(kind, control, null)),
                        Stream.of(kind.presets()).map(preset -> changes(kind, control, preset)))
                .min(Comparator.comparingInt(Map::size))
                .orElseThrow()
                .forEach(tags::put);
        if (control instanceof VbdDeformableControl body) {
            PinTags.write(body, tags);
            PatchTags.write(body, tags);
        } else if (control instanceof VbdRigidBodyControl body) {
            JointTags.write(body, tags);
        } else if (control instanceof VbdChainControl chain) {
            ChainTags.write(chain, tags);
        }
        if (control instanceof VbdRopeControl rope) {
            // Without it the rope would be laid along its mesh.
            tags.put("start", rope.getStart());
        }
        if (control instanceof VbdSoftBodyControl soft && soft.getTetMesh() != null) {
            tags.report("tags cannot hold its tets, so it will be meshed anew");
        }
    }

    /** Rehearses a reading, and returns what a new Control must be told, after any preset, to be like another. */
    private static Map<String, Object> changes(TagKind kind, VbdControl control, @Nullable Enum<?> preset) {
        Map<String, Object> changes = new LinkedHashMap<>();
        VbdControl fresh = kind.newControl();
        if (preset != null) {
            TagKind.setPreset(fresh, preset);
            changes.put(TagReader.PRESET, preset);
        }
        if (fresh instanceof VbdDeformableControl body) {
            // Self-collision has a default that depends on them.
            body.pins = ((VbdDeformableControl) control).pins;
        }
        for (Property property : Property.of(fresh.getClass())) {
            Object value = property.get(control);
            boolean derived = property.name().equals("mass")
                    && control instanceof VbdRigidBodyControl rigid
                    && !rigid.isMassSet();
            if (value != null && !derived && !Objects.equals(value, property.get(fresh))) {
                property.set(fresh, value);
                changes.put(property.name(), value);
            }
        }
        return changes;
    }

    /** The Control may have come from tags on another part of the same glTF object. */
    private static void clearOld(Spatial spatial) {
        Tags.clear(spatial);
        Stream.concat(GltfParts.ofObject(spatial).stream(), GltfParts.ofMesh(spatial).stream())
                .forEach(Tags::clear);
        Spatial object =
                spatial.getParent() == null ? null : spatial.getParent().getParent();
        if (object != null && GltfParts.ofObject(object).contains(spatial)) {
            Tags.clear(object);
        }
    }

    private static void removeControls(Tags tags) {
        Spatial spatial = tags.spatial();
        spatial.removeControl(VbdControl.class);
        for (VbdControl spare; (spare = spatial.getControl(VbdControl.class)) != null; ) {
            tags.report("a spatial has one kind, so its " + spare.getClass().getSimpleName() + " is left out");
            spatial.removeControl(spare);
        }
    }
}
