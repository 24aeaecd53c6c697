package org.vbdjme.editor;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vbdjme.Pin;
import org.vbdjme.VbdChainControl;
import org.vbdjme.VbdDeformableControl;
import org.vbdjme.VbdGlue;
import org.vbdjme.VbdJoint;
import org.vbdjme.VbdRigidBodyControl;
import org.vbdjme.VbdRopeControl;
import org.vbdjme.game.Parts;

/**
 * Something that holds a body: a pin, glue, a tied end or a joint.
 *
 * @param point where to mark it, in the world
 * @param other what it holds the body to, or null if that is the world or the body's own spatial
 * @param remover takes it off the body in any copy of the scene
 */
record Tie(
        String title, Vector3f point, @Nullable Spatial other, List<Property> properties, Consumer<Spatial> remover) {

    static List<Tie> of(Spatial spatial) {
        List<Tie> ties = new ArrayList<>();
        VbdDeformableControl body = spatial.getControl(VbdDeformableControl.class);
        for (int i = 0; body != null && i < body.getPins().size(); i++) {
            ties.add(ofPin(body, i));
        }
        for (int i = 0; body != null && i < body.getGlues().size(); i++) {
            ties.add(ofGlue(body, i));
        }
        VbdRigidBodyControl rigid = spatial.getControl(VbdRigidBodyControl.class);
        for (int i = 0; rigid != null && i < rigid.getJoints().size(); i++) {
            ties.add(ofJoint(rigid, i));
        }
        VbdChainControl chain = spatial.getControl(VbdChainControl.class);
        if (chain != null) {
            Chains.startTie(chain).ifPresent(joint -> ties.add(ofEnd(chain, joint, true)));
            Chains.endTie(chain).ifPresent(joint -> ties.add(ofEnd(chain, joint, false)));
        }
        return ties;
    }

    /** Removes the ties to what has left a scene. */
    static void dropLoose(Spatial scene) {
        for (Spatial spatial : Scenes.all(scene)) {
            List<Tie> ties = of(spatial);
            for (int i = ties.size() - 1; i >= 0; i--) {
                Tie tie = ties.get(i);
                if (tie.other != null && !Scenes.contains(scene, tie.other)) {
                    tie.remover.accept(spatial);
                }
            }
        }
    }

    private static Tie ofPin(VbdDeformableControl body, int index) {
        Pin pin = body.getPins().get(index);
        float[] weights = Pins.weights(body, pin);
        Function<Spatial, @Nullable Pin> find =
                finder(body.getSpatial(), index, spatial -> bodyOf(spatial).getPins());
        String title = "Pin of " + Pins.count(weights) + (Pins.count(weights) == 1 ? " vertex" : " vertices");
        Vector3f point = Parts.bound(body.getSpatial()).getCenter();
        if (body instanceof VbdRopeControl rope) {
            boolean start = weights[Ropes.START] > 0;
            title = start ? "Start" : "End";
            point = Ropes.pointOf(rope, start ? Ropes.START : Ropes.END);
        }
        return new Tie(
                title + to(pin.getAnchor()),
                point,
                pin.getAnchor(),
                Property.ofBean(Pin.class, find::apply),
                spatial -> bodyOf(spatial).unpin(bodyOf(spatial).getPins().get(index)));
    }

    private static Tie ofGlue(VbdDeformableControl body, int index) {
        Spatial other = body.getGlues().get(index).getOther();
        Function<Spatial, @Nullable VbdGlue> find =
                finder(body.getSpatial(), index, spatial -> bodyOf(spatial).getGlues());
        return new Tie(
                "Glue" + to(other),
                Parts.bound(body.getSpatial()).getCenter(),
                other,
                Property.ofBean(VbdGlue.class, find::apply),
                spatial -> bodyOf(spatial).unglue(bodyOf(spatial).getGlues().get(index)));
    }

    private static Tie ofJoint(VbdRigidBodyControl body, int index) {
        VbdJoint joint = body.getJoints().get(index);
        Function<Spatial, @Nullable VbdJoint> find =
                finder(body.getSpatial(), index, spatial -> rigidOf(spatial).getJoints());
        List<Property> properties = new ArrayList<>(Property.ofBean(VbdJoint.class, find::apply));
        if (joint.getKind() != VbdJoint.Kind.FIXED) {
            properties.addAll(0, pairedProperties(find));
        }
        boolean turns = joint.getKind() == VbdJoint.Kind.BALL || joint.getKind() == VbdJoint.Kind.HINGE;
        properties.replaceAll(each ->
                new Property(each.name(), each.type(), each.note().forJoint(turns), each.getter(), each.setter()));
        return new Tie(
                Note.words(joint.getKind().name()) + " joint" + to(joint.getOther()),
                Parts.bound(body.getSpatial()).getCenter(),
                joint.getOther(),
                properties,
                spatial -> rigidOf(spatial)
                        .removeJoint(rigidOf(spatial).getJoints().get(index)));
    }

    private static Tie ofEnd(VbdChainControl chain, VbdJoint joint, boolean start) {
        Spatial other = joint.getOther() == chain.getSpatial() ? null : joint.getOther();
        Function<Spatial, @Nullable Object> find =
                spatial -> (start ? Chains.startTie(chainOf(spatial)) : Chains.endTie(chainOf(spatial))).orElse(null);
        return new Tie(
                (start ? "Start" : "End") + to(other),
                Chains.pointOf(chain, start),
                other,
                Property.ofBean(VbdJoint.class, find).stream()
                        .filter(property -> property.name().startsWith("breaking"))
                        .toList(),
                start
                        ? spatial -> chainOf(spatial).untieStart()
                        : spatial -> chainOf(spatial).untieEnd());
    }

    /** Limits and the motor are set two at a time, and so are no bean properties. */
    private static List<Property> pairedProperties(Function<Spatial, @Nullable VbdJoint> find) {
        return List.of(
                half("lowerLimit", find, VbdJoint::getLowerLimit, (j, v) -> j.setLimits(v, j.getUpperLimit())),
                half("upperLimit", find, VbdJoint::getUpperLimit, (j, v) -> j.setLimits(j.getLowerLimit(), v)),
                half("motorSpeed", find, VbdJoint::getMotorSpeed, (j, v) -> j.setMotor(v, j.getMotorForce())),
                half("motorForce", find, VbdJoint::getMotorForce, (j, v) -> j.setMotor(j.getMotorSpeed(), v)));
    }

    private static Property half(
            String name,
            Function<Spatial, @Nullable VbdJoint> find,
            Function<VbdJoint, Float> getter,
            BiConsumer<VbdJoint, Float> setter) {
        return Property.of(
                name,
                Float.class,
                spatial -> Optional.ofNullable(find.apply(spatial)).map(getter).orElse(0f),
                (spatial, value) ->
                        Optional.ofNullable(find.apply(spatial)).ifPresent(joint -> setter.accept(joint, value)));
    }

    /** A running copy may have lost a joint or gained a pin, and an index then means nothing. */
    private static <T> Function<Spatial, @Nullable T> finder(Spatial own, int index, Function<Spatial, List<T>> list) {
        int count = list.apply(own).size();
        return spatial ->
                list.apply(spatial).size() == count ? list.apply(spatial).get(index) : null;
    }

    private static String to(@Nullable Spatial other) {
        return other == null ? ", held in place" : ", held to " + Scenes.nameOf(other);
    }

    private static VbdDeformableControl bodyOf(Spatial spatial) {
        return spatial.getControl(VbdDeformableControl.class);
    }

    private static VbdRigidBodyControl rigidOf(Spatial spatial) {
        return spatial.getControl(VbdRigidBodyControl.class);
    }

    static VbdChainControl chainOf(Spatial spatial) {
        return spatial.getControl(VbdChainControl.class);
    }
}
