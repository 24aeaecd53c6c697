package org.vbdjme;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vbdjme.scene.TagValue;
import org.vbdjme.scene.Tags;

/** Pins, and a rope's ties, as tags. */
final class PinTags {
    private static final String PIN = "pin", SKIN = "skin";

    private PinTags() {}

    static void read(VbdDeformableControl body, Tags tags) {
        if (body instanceof VbdRopeControl rope) {
            readTie(rope, tags, Anchors.START, VbdRopeControl.START);
            readTie(rope, tags, Anchors.END, VbdRopeControl.END);
        }
        List<Pin> unanchored = new ArrayList<>();
        for (String group : tags.groups(PIN)) {
            List<Pin> pins = RegionTags.read(tags, group).stream()
                    .map(region -> body.add(new Pin(Pin.Kind.POINT, region)))
                    .toList();
            readGuide(pins, tags, group);
            List<Pin> carriers = pins.stream().filter(Pin::carries).toList();
            tags.read(group + ".anchor", value -> follow(carriers, tags, value));
            tags.read(group + ".joint", value -> carriers.forEach(pin -> pin.followJoint(value.text())));
            readSettings(pins, tags, group);
            if (!tags.has(group + ".anchor") && !tags.has(group + ".joint")) {
                unanchored.addAll(carriers);
            }
        }
        if (!(body instanceof VbdRopeControl)) {
            tags.read(Anchors.START, value -> follow(unanchored, tags, value));
        }
    }

    static void write(VbdDeformableControl body, Tags tags) {
        Grips.take(body);
        int count = 0;
        for (Pin pin : body.ownPins()) {
            if (pin.kind == Pin.Kind.TIE) {
                String group = pin.region.hasVertex(VbdRopeControl.START) ? Anchors.START : Anchors.END;
                tags.putName(group, pin.anchor == null ? body.getSpatial() : pin.anchor);
                writeSettings(pin, tags, group);
                continue;
            }
            String group = Anchors.numbered(PIN, count);
            if (RegionTags.write(pin.region, tags, group)) {
                count++;
                writeTarget(pin, tags, group);
                writeSettings(pin, tags, group);
            }
        }
    }

    private static void readTie(VbdRopeControl rope, Tags tags, String group, int end) {
        List<Pin> pins = new ArrayList<>();
        tags.read(group, value -> {
            if (Anchors.isWord(tags, value, Anchors.WORLD)) {
                pins.add(rope.pinVertices(end));
                pins.get(0).followWorld();
            } else {
                pins.add(rope.tie(end, tags.require(value.text())));
            }
        });
        readSettings(pins, tags, group);
    }

    private static void follow(List<Pin> pins, Tags tags, TagValue anchor) {
        if (pins.isEmpty()) {
            throw new IllegalArgumentException("there is no pin for it to carry");
        } else if (Anchors.isWord(tags, anchor, Anchors.WORLD)) {
            pins.forEach(Pin::followWorld);
        } else if (Anchors.isWord(tags, anchor, SKIN)) {
            pins.forEach(Pin::followSkin);
        } else {
            Spatial named = tags.require(anchor.text());
            pins.forEach(pin -> pin.follow(named == tags.spatial() ? null : named));
        }
    }

    private static void readGuide(List<Pin> pins, Tags tags, String group) {
        tags.read(group + ".line", value -> guide(pins, Pin.Kind.LINE, Require.direction("it", value.vector())));
        tags.read(group + ".plane", value -> guide(pins, Pin.Kind.PLANE, Require.direction("it", value.vector())));
        tags.read(group + ".within", value -> {
            BoundingBox box = RegionTags.box(value);
            guide(pins, Pin.Kind.BOX, box.getExtent(null));
            pins.forEach(pin -> pin.centre.set(box.getCenter()));
        });
    }

    private static void guide(List<Pin> pins, Pin.Kind kind, Vector3f axis) {
        for (Pin pin : pins) {
            pin.kind = kind;
            pin.axis.set(axis);
        }
    }

    private static void writeTarget(Pin pin, Tags tags, String group) {
        switch (pin.kind) {
            case LINE -> tags.put(group + ".line", pin.axis);
            case PLANE -> tags.put(group + ".plane", pin.axis);
            case BOX -> tags.put(group + ".within", RegionTags.numbers(pin.centre, pin.axis));
            case WORLD -> Anchors.putWord(tags, group + ".anchor", Anchors.WORLD);
            case SKIN -> Anchors.putWord(tags, group + ".anchor", SKIN);
            default -> Stream.ofNullable(pin.anchor).forEach(anchor -> tags.putName(group + ".anchor", anchor));
        }
    }

    private static void readSettings(List<Pin> pins, Tags tags, String group) {
        tags.read(group + ".stiffness", value -> pins.forEach(pin -> pin.setStiffness(value.number())));
        tags.read(group + ".maxDistance", value -> pins.forEach(pin -> pin.setMaxDistances(value.oneOrMoreNumbers())));
        tags.read(group + ".backstop", value -> pins.forEach(pin -> pin.setBackstops(value.oneOrMoreNumbers())));
    }

    private static void writeSettings(Pin pin, Tags tags, String group) {
        putLimit(tags, group + ".stiffness", pin.getStiffness());
        putLimit(tags, group + ".maxDistance", pin.maxDistances);
        putLimit(tags, group + ".backstop", pin.backstops);
    }

    private static void putLimit(Tags tags, String name, float... values) {
        if (values.length > 1) {
            tags.put(name, values);
        } else if (Float.isFinite(values[0])) {
            tags.put(name, values[0]);
        }
    }
}
