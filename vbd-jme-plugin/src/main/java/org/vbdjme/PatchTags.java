package org.vbdjme;

import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.vbdjme.scene.Tags;

/** Glue and uneven stiffness as tags. Each chooses its part of the body as a pin does. */
final class PatchTags {
    private static final String GLUE = "glue", STIFFEN = "stiffen";

    private PatchTags() {}

    static void read(VbdDeformableControl body, Tags tags) {
        tags.groups(GLUE).forEach(group -> readGlue(body, tags, group));
        if (body instanceof VbdSoftBodyControl soft) {
            for (String group : tags.groups(STIFFEN)) {
                List<Region> regions = RegionTags.read(tags, group);
                tags.read(
                        group + ".factor",
                        value -> regions.forEach(region -> soft.add(new Stiffening(region, value.number()))));
                requireTag(tags, group, "factor");
            }
        }
    }

    static void write(VbdDeformableControl body, Tags tags) {
        for (int i = 0; i < body.glues.size(); i++) {
            writeGlue(body.glues.get(i), tags, Anchors.numbered(GLUE, i));
        }
        List<Stiffening> stiffenings = body instanceof VbdSoftBodyControl soft ? soft.stiffenings() : List.of();
        for (int i = 0; i < stiffenings.size(); i++) {
            String group = Anchors.numbered(STIFFEN, i);
            RegionTags.write(stiffenings.get(i).region(), tags, group);
            tags.put(group + ".factor", stiffenings.get(i).factor());
        }
    }

    private static void readGlue(VbdDeformableControl body, Tags tags, String group) {
        List<Region> regions = RegionTags.read(tags, group);
        List<VbdGlue> glues = new ArrayList<>();
        if (regions.stream().anyMatch(region -> region.volume() == null)) {
            tags.report(Tags.keyOf(group) + " needs a volume: a box, a sphere, or a marker that has a mesh or a scale");
        }
        tags.read(group + ".anchor", value -> {
            Spatial other = tags.require(value.text());
            regions.stream()
                    .filter(region -> region.volume() != null)
                    .forEach(region -> glues.add(new VbdGlue(region, other)));
        });
        requireTag(tags, group, "anchor");
        tags.read(group + ".stiffness", value -> glues.forEach(glue -> glue.setStiffness(value.number())));
        tags.read(group + ".slideStiffness", value -> glues.forEach(glue -> glue.setSlideStiffness(value.number())));
        tags.read(group + ".colliding", value -> glues.forEach(glue -> glue.setColliding(value.flag())));
        glues.forEach(body::add);
    }

    private static void writeGlue(VbdGlue glue, Tags tags, String group) {
        Spatial other = glue.other == null && glue.path != null ? glue.path.find(tags.spatial()) : glue.other;
        if (other == null) {
            tags.report(Tags.keyOf(group) + " is left out, since what it holds is not in the scene");
            return;
        }
        RegionTags.write(glue.region, tags, group);
        tags.putName(group + ".anchor", other);
        if (Float.isFinite(glue.getStiffness())) {
            tags.put(group + ".stiffness", glue.getStiffness());
        }
        if (glue.getSlideStiffness() != glue.getStiffness()) {
            tags.put(group + ".slideStiffness", glue.getSlideStiffness());
        }
        if (glue.isColliding()) {
            tags.put(group + ".colliding", true);
        }
    }

    private static void requireTag(Tags tags, String group, String name) {
        if (tags.hasGroup(group) && !tags.has(group + "." + name)) {
            tags.report(Tags.keyOf(group) + " does nothing without " + Tags.keyOf(group + "." + name));
        }
    }
}
