package org.vbdjme;

import com.jme3.math.Transform;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.memento.Shared;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.scene.Skin;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Bond;
import org.vbdjme.sim.Grasp;
import org.vbdjme.sim.Hold;
import org.vbdjme.sim.Puppet;
import org.vbdjme.sim.RigidBody;
import org.vbdjme.sim.StateCopy;
import org.vbdjme.sim.collision.Track;

/** Keeps a body's holds in step with its Control's pins, and their frames with the spatials that they follow. */
final class PinLinks {

    private static final class Anchor {
        final Spatial spatial;
        final Track track;
        final Transform sent;
        boolean wasInScene;

        Anchor(Spatial spatial, Track track) {
            this.spatial = spatial;
            this.track = track;
            sent = spatial.getWorldTransform().clone();
        }
    }

    /**
     * A pin that has been sent. One that selected nothing has no hold, and one that is all bonds has no anchor.
     *
     * @param rigid the rigid body that its anchor carried
     * @param inScene whether that anchor was in the scene
     */
    private record Held(
            Pin pin,
            int revision,
            List<PinHolds.Part> parts,
            @Nullable Anchor anchor,
            @Nullable RigidBody rigid,
            boolean inScene) {}

    private final VbdDeformableControl control;
    private final Simulation simulation;
    private final Twin twin;
    private final DrawnModel model;
    private final Consumer<Consumer<Body>> sender;
    /** What pins to the world follow. It is put near the body, which keeps their points small. */
    private final Node world = new Node();
    /** Its pose again, since a capture keeps nothing of a spatial. */
    private final Transform worldPose = new Transform();

    private final List<Held> held = new ArrayList<>();
    private final List<Anchor> anchors = new ArrayList<>();
    /** Whether the body is still in its rest shape and pose. */
    private boolean newborn = true;

    /** Whether it began in a saved state instead. */
    private boolean resumed;

    private boolean worldPlaced;
    private @Nullable Puppet puppet;
    private float[] sentPose = new float[0];
    /** What the skin was last told of how strongly each vertex is fixed. */
    @Shared
    private float @Nullable [] skinWeights;

    PinLinks(
            VbdDeformableControl control,
            Simulation simulation,
            Twin twin,
            DrawnModel model,
            Consumer<Consumer<Body>> sender) {
        this.model = model;
        this.control = control;
        this.simulation = simulation;
        this.twin = twin;
        this.sender = sender;
    }

    /** Returns whether a pin that the worker has been sent takes the body's transform from it. */
    boolean isPinned() {
        return !anchors.isEmpty();
    }

    /** Returns the spatial that a frame follows, or null if no pin uses it any more. */
    @Nullable
    Spatial spatialOf(Track track) {
        for (Anchor anchor : anchors) {
            if (anchor.track == track) {
                return anchor.spatial;
            }
        }
        return null;
    }

    /** Hears, before the first submit, that the body goes on from a saved state, and where pins to the world were. */
    void resume(Transform pose) {
        resumed = worldPlaced = true;
        world.setLocalTransform(worldPose.set(pose));
    }

    /** Brings its spatial and the skin back to a capture. */
    void restored() {
        world.setLocalTransform(worldPose);
        Skin skin = model.skin();
        if (skin != null) {
            skin.setWeights(skinWeights == null ? fastWeights(List.of()) : skinWeights);
        }
    }

    /** Tells each pin where it holds its vertices in a state, and returns the pose that pins to the world follow. */
    Transform recordGrasps(StateCopy state) {
        control.pins.forEach(pin -> pin.grasp = null);
        for (Held each : held) {
            Pin pin = each.pin;
            if (each.revision == pin.revision && (pin.kind == Pin.Kind.POINT || pin.kind == Pin.Kind.WORLD)) {
                pin.grasp = state.graspOf(holdsOf(each.parts));
            }
        }
        return world.getWorldTransform();
    }

    void submit() {
        for (Anchor anchor : anchors) {
            follow(anchor);
        }
        boolean changed = false;
        for (int i = held.size() - 1; i >= 0; i--) {
            if (isOutdated(held.get(i))) {
                changed = true;
                release(held.remove(i));
            }
        }
        for (int i = 0; i < control.pins.size() && held.size() < control.pins.size(); i++) {
            Pin pin = control.pins.get(i);
            // Where an anchor is flat or not finite there is nothing to hold by, so the pin waits.
            if (held.stream().noneMatch(each -> each.pin == pin)
                    && (pin.anchor == null || Poses.isInvertible(pin.anchor.getWorldTransform()))) {
                held.add(take(pin));
                changed = true;
            }
        }
        followSkin(changed);
        newborn = worldPlaced = false;
    }

    /** Returns whether some pin follows the skin. */
    boolean isSkinned() {
        return puppet != null;
    }

    private void followSkin(boolean pinsChanged) {
        Skin skin = model.skin();
        Puppet live = puppet;
        if (skin == null || live == null) {
            return;
        }
        if (pinsChanged) {
            List<Pin> skinned = held.stream()
                    .map(Held::pin)
                    .filter(pin -> pin.kind == Pin.Kind.SKIN)
                    .toList();
            skinWeights = fastWeights(skinned);
            skin.setWeights(skinWeights);
            if (skinned.isEmpty()) {
                puppet = null;
                sender.accept(body -> twin.puppet = null);
            }
        }
        float[] pose = skin.pose();
        if (!Arrays.equals(pose, sentPose)) {
            sentPose = pose;
            long frame = simulation.frame();
            sender.accept(body -> {
                live.aim(pose, frame);
                body.wake();
            });
        }
    }

    /** Returns how strongly some pins fix each of the model's vertices. */
    private float[] fastWeights(List<Pin> pins) {
        float[] most = new float[twin.anatomy.modelVertices()];
        for (Pin pin : pins) {
            float[] weights =
                    pin.region.onModel(twin.anatomy, model, control.getSpatial().getWorldScale());
            for (int v = 0; v < most.length && !Float.isFinite(pin.getStiffness()); v++) {
                most[v] = Math.max(most[v], weights[v]);
            }
        }
        return most;
    }

    private void follow(Anchor anchor) {
        boolean inScene = simulation.isInScene(anchor.spatial);
        if (anchor.wasInScene && !inScene) {
            control.pins.removeIf(pin -> pin.anchor == anchor.spatial);
        }
        anchor.wasInScene = inScene;
        Transform pose = anchor.spatial.getWorldTransform();
        if (pose.equals(anchor.sent) || !Poses.isFinite(pose)) {
            return;
        }
        Transform target = anchor.sent.set(pose).clone();
        long frame = simulation.frame();
        sender.accept(body -> {
            anchor.track.aim(target, frame);
            body.wake();
        });
    }

    private boolean isOutdated(Held sent) {
        Pin pin = sent.pin;
        if (sent.revision != pin.revision) {
            return true;
        }
        if (sent.inScene && pin.anchor != null && !simulation.isInScene(pin.anchor)) {
            control.pins.remove(pin);
        }
        return !control.pins.contains(pin) || sent.rigid != rigidOf(pin);
    }

    /** Only the anchor itself counts. What is below a body may move within it, as a character's joints do. */
    private @Nullable RigidBody rigidOf(Pin pin) {
        return pin.anchor == null ? null : simulation.rigids.yieldingBodyOf(pin.anchor);
    }

    private void release(Held gone) {
        gone.parts.forEach(part -> sender.accept(body -> body.release(part.hold())));
        anchors.removeIf(anchor -> !isUsed(anchor));
    }

    /** A pinned body is drawn from its own spatial, whatever the pins follow. */
    private boolean isUsed(Anchor anchor) {
        return held.stream()
                .anyMatch(each -> each.anchor == anchor || (each.anchor != null && anchor.track == twin.home));
    }

    private Held take(Pin pin) {
        float[] weights =
                pin.region.onBody(twin.anatomy, model, control.getSpatial().getWorldScale());
        Anchor anchor = pin.carries() ? anchorOf(pin) : null;
        RigidBody rigid = rigidOf(pin);
        boolean inScene = pin.anchor != null && simulation.isInScene(pin.anchor);
        Transform gripping = newborn && !resumed && anchor != null && pin.anchor != null && pin.grip != null
                ? Grips.anchorPose(Grips.restPose(control), pin.grip, anchor.sent.getScale())
                : null;
        List<PinHolds.Part> parts = anchor == null
                ? PinHolds.ofGuide(pin, weights)
                : PinHolds.of(
                        pin,
                        weights,
                        twin.anatomy,
                        anchor.track,
                        pin.kind == Pin.Kind.SKIN ? puppet() : null,
                        rigid == null ? null : new Bond(rigid, pin.kind == Pin.Kind.TIE).from(gripping));
        if (parts.isEmpty()) {
            control.warn("a pin selects no vertex; " + pin.region.describe());
        }
        Consumer<Body> takeHold = body -> parts.forEach(part -> body.hold(part.hold(), part.vertices()::get));
        if (anchor != null && gripping != null) {
            Transform now = anchor.sent.clone();
            sender.accept(body -> {
                anchor.track.reset(gripping);
                takeHold.accept(body);
                anchor.track.reset(now);
            });
        } else {
            sender.accept(takeHold);
        }
        float[] grasp = pin.grasp;
        if (newborn && resumed && grasp != null) {
            sender.accept(body -> Grasp.restore(body, holdsOf(parts), grasp));
        }
        boolean follows = parts.stream().anyMatch(part -> !(part.hold() instanceof Bond));
        if (!follows) {
            anchors.removeIf(each -> !isUsed(each));
        }
        return new Held(pin, pin.revision, parts, follows ? anchor : null, rigid, inScene);
    }

    private static List<Hold> holdsOf(List<PinHolds.Part> parts) {
        return parts.stream().map(PinHolds.Part::hold).toList();
    }

    private @Nullable Puppet puppet() {
        Skin skin = model.skin();
        if (skin == null) {
            control.warn("a pin follows the skin, but no armature skins the model, so it follows the spatial");
        } else if (puppet == null) {
            Puppet made = skin.newPuppet(twin.anatomy);
            puppet = made;
            sender.accept(body -> twin.puppet = made);
            // The animation has gone on while the body was built.
            if (newborn) {
                Transform frame = control.getSpatial().getWorldTransform().clone();
                sender.accept(body -> body.setPositions(frame, made.positions()));
            }
        }
        return puppet;
    }

    private Anchor anchorOf(Pin pin) {
        Anchor home = anchorAt(control.getSpatial());
        if (pin.kind == Pin.Kind.WORLD) {
            if (!worldPlaced && anchors.stream().noneMatch(anchor -> anchor.spatial == world)) {
                world.setLocalTransform(
                        worldPose.setTranslation(control.getSpatial().getWorldTranslation()));
            }
            return anchorAt(world);
        }
        return pin.anchor == null ? home : anchorAt(pin.anchor);
    }

    private Anchor anchorAt(Spatial spatial) {
        for (Anchor anchor : anchors) {
            if (anchor.spatial == spatial) {
                return anchor;
            }
        }
        Anchor anchor = new Anchor(spatial, spatial == control.getSpatial() ? twin.home : new Track(new Transform()));
        anchor.wasInScene = simulation.isInScene(spatial);
        anchors.add(anchor);
        Transform pose = anchor.sent.clone();
        sender.accept(body -> anchor.track.reset(pose));
        return anchor;
    }
}
