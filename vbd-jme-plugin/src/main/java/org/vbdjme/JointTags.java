package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.TagValue;
import org.vbdjme.scene.Tags;

/** A rigid body's joints as tags. */
final class JointTags {
    static final String JOINT = "joint";

    /** A joint that has moved less than this, in metres or radians, is where it took hold. */
    private static final float UNMOVED = 1e-2f;

    private final Tags tags;
    private final Spatial own;
    private VbdJoint.@Nullable Kind kind;
    private @Nullable Spatial other;
    private Vector3f pivot = new Vector3f();
    private @Nullable Vector3f axis;
    private Vector3f anchorPoint = new Vector3f();

    private JointTags(Tags tags) {
        this.tags = tags;
        own = tags.spatial();
    }

    static void read(VbdRigidBodyControl body, Tags tags) {
        for (String group : tags.groups(JOINT)) {
            readSettings(new JointTags(tags).add(body, group), tags, group);
        }
        tags.read(Anchors.START, value -> {
            if (body.joints.isEmpty()) {
                throw new IllegalArgumentException("there is no " + Tags.keyOf(JOINT) + " for it to hold");
            }
        });
    }

    static void write(VbdRigidBodyControl body, Tags tags) {
        for (int i = 0; i < body.joints.size(); i++) {
            VbdJoint joint = body.joints.get(i);
            Fastening fastening = joint.fastening;
            String group = Anchors.numbered(JOINT, i);
            fastening.findOther(body.getSpatial());
            tags.put(group, joint.kind);
            tags.put(group + ".pivot", fastening.frame.getTranslation());
            if (fastening.other != null) {
                tags.putName(group + ".anchor", fastening.other);
            }
            if (joint.kind == VbdJoint.Kind.DISTANCE) {
                tags.put(
                        group + ".anchorPoint",
                        fastening.takeHold(body.getSpatial()).getTranslation());
            } else {
                tags.put(group + ".axis", fastening.frame.getRotation().mult(Vector3f.UNIT_X));
                boolean measured = Float.isFinite(joint.getLowerLimit())
                        || Float.isFinite(joint.getUpperLimit())
                        || joint.getStiffness() > 0;
                if (measured && Math.abs(joint.getCoordinate()) > UNMOVED) {
                    tags.report(Tags.keyOf(group) + " has moved, and will count its limits and spring from here");
                }
            }
            writeSettings(joint, tags, group);
        }
    }

    /** Gives some joints the limits, spring, motor and strength that a group of tags has. */
    static void readSettings(List<VbdJoint> joints, Tags tags, String group) {
        if (tags.has(group + ".lowerLimit") || tags.has(group + ".upperLimit")) {
            joints.forEach(joint -> joint.setLimits(Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY));
        }
        SavedFloat[] settings = new VbdJoint().savedFloats();
        for (int i = 0; i < settings.length; i++) {
            int index = i;
            tags.read(
                    group + "." + settings[i].name(),
                    value -> joints.forEach(
                            joint -> joint.savedFloats()[index].setter().accept(value.number())));
        }
        tags.read(group + ".colliding", value -> joints.forEach(joint -> joint.setColliding(value.flag())));
    }

    static void writeSettings(VbdJoint joint, Tags tags, String group) {
        VbdJoint plain = new VbdJoint(joint.kind, null);
        SavedFloat[] settings = joint.savedFloats(), defaults = plain.savedFloats();
        for (int i = 0; i < settings.length; i++) {
            // A rod's limits are otherwise its length.
            boolean rod =
                    joint.kind == VbdJoint.Kind.DISTANCE && settings[i].name().endsWith("Limit");
            if (rod || settings[i].value() != defaults[i].value()) {
                tags.put(group + "." + settings[i].name(), settings[i].value());
            }
        }
        if (joint.isColliding() != plain.isColliding()) {
            tags.put(group + ".colliding", joint.isColliding());
        }
    }

    /** Returns the group's joint, or none. */
    private List<VbdJoint> add(VbdRigidBodyControl body, String group) {
        tags.read(group, value -> kind = value.choice(VbdJoint.Kind.values()));
        tags.read(kind == null || tags.has(group + ".anchor") ? group + ".anchor" : Anchors.START, this::setOther);
        tags.read(group + ".pivot", value -> pivot = point(value));
        tags.read(group + ".axis", value -> axis = Require.direction("it", value.vector()));
        tags.read(group + ".anchorPoint", value -> anchorPoint = value.vector());
        List<VbdJoint> made = new ArrayList<>();
        if (kind != null) {
            made.add(make(body, kind));
        } else if (tags.hasGroup(group) && !tags.has(group)) {
            tags.report("there is no tag " + Tags.keyOf(group) + " to say what kind of joint it is");
        }
        return made;
    }

    private VbdJoint make(VbdRigidBodyControl body, VbdJoint.Kind chosen) {
        Vector3f along = axis == null ? Vector3f.UNIT_Y : axis;
        return switch (chosen) {
            case BALL -> axis == null ? body.addBallJoint(other, pivot) : body.addBallJoint(other, pivot, along);
            case HINGE -> body.addHingeJoint(other, pivot, along);
            case SLIDER -> body.addSliderJoint(other, along);
            case FIXED -> body.addFixedJoint(other, pivot);
            case DISTANCE -> {
                Transform pose = other == null ? Transform.IDENTITY : other.getWorldTransform();
                float length = own.localToWorld(pivot, null).distance(pose.transformVector(anchorPoint, null));
                yield body.addDistanceJoint(other, pivot, anchorPoint, length);
            }
        };
    }

    private void setOther(TagValue value) {
        Spatial named = Anchors.read(tags, value);
        if (named == own) {
            throw new IllegalArgumentException("a joint cannot join a body to itself");
        }
        other = named;
    }

    /** Reads a marker's name, or a local point. */
    private Vector3f point(TagValue value) {
        boolean named = tags.find(value.text()) != null
                || (value.raw() instanceof String && value.text().matches("\\p{L}.*"));
        return named
                ? Require.finite(
                        "its place", own.worldToLocal(tags.require(value.text()).getWorldTranslation(), null))
                : value.vector();
    }
}
