package org.vbdjme;

import com.jme3.bounding.BoundingVolume;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.Solid;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Hold;
import org.vbdjme.sim.collision.Track;

/** Keeps a body's holds in step with its Control's pins, and their frames with the spatials that they follow. */
final class PinLinks {
    /** A vertex this near a volume, as a share of its distance from the origin, is in it. */
    private static final float ROUNDING = 1e-5f;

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

    /** A pin that has been sent. One that selected nothing has no hold. */
    private record Held(Pin pin, @Nullable Hold hold, @Nullable Anchor anchor) {}

    private final VbdDeformableControl control;
    private final Simulation simulation;
    private final Twin twin;
    private final Consumer<Consumer<Body>> sender;
    private final List<Held> held = new ArrayList<>();
    private final List<Anchor> anchors = new ArrayList<>();
    /** Whether the body is still in its rest shape and pose. */
    private boolean newborn = true;

    PinLinks(VbdDeformableControl control, Simulation simulation, Twin twin, Consumer<Consumer<Body>> sender) {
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

    void submit() {
        for (Anchor anchor : anchors) {
            follow(anchor);
        }
        for (int i = held.size() - 1; i >= 0; i--) {
            if (!control.pins.contains(held.get(i).pin)) {
                release(held.remove(i));
            }
        }
        // Both lists are in the order of pinning.
        for (int i = held.size(); i < control.pins.size(); i++) {
            held.add(take(control.pins.get(i)));
        }
        newborn = false;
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

    private void release(Held gone) {
        Hold hold = gone.hold;
        if (hold != null) {
            sender.accept(body -> body.release(hold));
        }
        anchors.removeIf(anchor -> !isUsed(anchor));
    }

    /** A pinned body is drawn from its own spatial, whatever the pins follow. */
    private boolean isUsed(Anchor anchor) {
        return held.stream()
                .anyMatch(each -> each.anchor == anchor || (each.anchor != null && anchor.track == twin.home));
    }

    private Held take(Pin pin) {
        BitSet selected = pin.volume == null ? new BitSet() : select(pin.volume);
        if (selected.isEmpty()) {
            control.warn("a pin selects no vertex; its volume, in the spatial's local space, is " + pin.volume);
            return new Held(pin, null, null);
        }
        Anchor anchor = pin.kind == Pin.Kind.POINT ? anchorOf(pin) : null;
        Hold hold = anchor != null
                ? Hold.pin(anchor.track)
                : pin.kind == Pin.Kind.LINE
                        ? Hold.line(pin.axis)
                        : pin.kind == Pin.Kind.PLANE ? Hold.plane(pin.axis) : Hold.box(pin.centre, pin.axis);
        if (newborn && anchor != null && pin.anchor != null && pin.grip != null) {
            Transform now = anchor.sent.clone();
            Transform gripping = Grips.anchorPose(Grips.restPose(control), pin.grip, now.getScale());
            sender.accept(body -> {
                anchor.track.reset(gripping);
                body.hold(hold, selected::get);
                anchor.track.reset(now);
            });
        } else {
            sender.accept(body -> body.hold(hold, selected::get));
        }
        return new Held(pin, hold, anchor);
    }

    private Anchor anchorOf(Pin pin) {
        Anchor home = anchorAt(control.getSpatial());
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

    /** Returns the simulated vertices in a volume, and those that carry any drawn vertex or probe in it. */
    private BitSet select(BoundingVolume volume) {
        Solid solid = twin.solid;
        float[] positions = solid.mesh().getPositions();
        Vector3f scale = control.getSpatial().getWorldScale(), point = new Vector3f();
        BitSet selected = new BitSet();
        for (int v = 0; v < positions.length / 3; v++) {
            selected.set(
                    v,
                    contains(
                            volume,
                            point.set(positions[3 * v], positions[3 * v + 1], positions[3 * v + 2])
                                    .divideLocal(scale)));
        }
        for (Embedding points : List.of(solid.drawn(), solid.probes())) {
            for (int first = 0; first < points.vertices().length; first += 4) {
                point.zero();
                for (int place = first; place < first + 4; place++) {
                    int at = 3 * points.vertices()[place];
                    float weight = points.weights()[place];
                    point.addLocal(weight * positions[at], weight * positions[at + 1], weight * positions[at + 2]);
                }
                boolean inside = contains(volume, point.divideLocal(scale));
                for (int place = first; inside && place < first + 4; place++) {
                    if (Math.abs(points.weights()[place]) > 1e-3f) {
                        selected.set(points.vertices()[place]);
                    }
                }
            }
        }
        return selected;
    }

    private static boolean contains(BoundingVolume volume, Vector3f point) {
        return volume.distanceToEdge(point) <= ROUNDING * point.length();
    }
}
