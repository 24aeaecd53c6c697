package org.vbdjme;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.scene.DrawnModel;
import org.vbdjme.scene.RestMeshes;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.Hand;

/**
 * A body that bends, and how to pin it.
 *
 * <p>A body with a {@link #pin} leaves its spatial's position and rotation to the game, unless its pins are all on
 * rigid bodies.
 */
public abstract class VbdDeformableControl extends VbdBodyControl {
    List<Pin> pins = new ArrayList<>();
    List<VbdGlue> glues = new ArrayList<>();
    /** The meshes to put back in a saved or cloned model, whose own are deformed. */
    @Nullable
    RestMeshes restMeshes;

    /** What a copy goes on from, until it has drawn a step of its own. */
    @Nullable
    SavedState saved;

    /** A call of {@link #deform} that the body has yet to get. */
    @Nullable
    Consumer<Vector3f> deformation;

    /** Null until it is set. */
    private @Nullable Boolean selfCollision;

    VbdDeformableControl() {}

    /**
     * Sets whether the body collides with itself, whatever its groups and mask. Until this is called it does, unless it
     * is a cloth with a pin: a flag or a cape would cost several times as much, and pulls itself straight anyway.
     */
    public void setSelfCollision(boolean selfCollision) {
        requireRenderThread();
        this.selfCollision = selfCollision;
    }

    /** Returns whether the body collides with itself. */
    public boolean isSelfCollision() {
        return selfCollision != null ? selfCollision : !(this instanceof VbdClothControl) || pins.isEmpty();
    }

    /** Fixes part of the body to its own spatial: see {@link #pin(BoundingVolume, Spatial)}. */
    public Pin pin(BoundingVolume volume) {
        return pin(volume, null);
    }

    /**
     * Fixes part of the body, where it is now, to a spatial. If that leaves the scene, the pin lets go. A volume that
     * selects nothing is reported in the log.
     *
     * @param volume selects the part by its rest shape, in the local space of the body's spatial
     * @param anchor what the part follows, and pulls on if it is a rigid body; null for the body's own spatial
     */
    public Pin pin(BoundingVolume volume, @Nullable Spatial anchor) {
        requireRenderThread();
        Pin pin = new Pin(Pin.Kind.POINT, Region.inside(volume));
        pin.anchor = anchor;
        return add(pin);
    }

    /**
     * Fixes some vertices to the body's own spatial. They are counted through the geometries in order, as they were
     * given.
     */
    public Pin pinVertices(int... vertices) {
        requireRenderThread();
        return add(new Pin(Pin.Kind.POINT, Region.ofVertices(vertices)));
    }

    /**
     * Pins the body to its own spatial by painted weights, from 0 to 1: see {@link Pin}.
     *
     * @param buffer such as {@code Color} or {@code TexCoord2}
     * @param component 0 for red or u, 1 for green or v, and so on
     */
    public Pin pinPainted(VertexBuffer.Type buffer, int component) {
        requireRenderThread();
        return add(new Pin(Pin.Kind.POINT, Region.painted(buffer, component)));
    }

    /** The same, with a weight for each vertex. */
    public Pin pinWeighted(float[] weights) {
        requireRenderThread();
        return add(new Pin(Pin.Kind.POINT, Region.weighted(weights)));
    }

    /** Lets each vertex in a local volume move only along the line through it that has this world direction. */
    public Pin pinToLine(BoundingVolume volume, Vector3f direction) {
        requireRenderThread();
        Pin pin = new Pin(Pin.Kind.LINE, Region.inside(volume));
        pin.axis.set(Require.direction("direction", direction));
        return add(pin);
    }

    /** Lets each vertex in a local volume move only in the plane through it that has this world normal. */
    public Pin pinToPlane(BoundingVolume volume, Vector3f normal) {
        requireRenderThread();
        Pin pin = new Pin(Pin.Kind.PLANE, Region.inside(volume));
        pin.axis.set(Require.direction("normal", normal));
        return add(pin);
    }

    /** Keeps the vertices in a local volume inside a world box, whose walls have no friction. */
    public Pin pinInBox(BoundingVolume volume, BoundingBox box) {
        requireRenderThread();
        Pin pin = new Pin(Pin.Kind.BOX, Region.inside(volume));
        Require.finite("box", Require.present("box", box).getExtent(pin.axis));
        pin.centre.set(Require.finite("box", box.getCenter()));
        return add(pin);
    }

    /** Lets go of a pin. The body goes on from where it is. */
    public void unpin(Pin pin) {
        requireRenderThread();
        pins.remove(pin);
    }

    /** Lets go of every pin. */
    public void unpinAll() {
        requireRenderThread();
        pins.clear();
    }

    /** Returns the pins, oldest first, in a list that does not change. */
    public List<Pin> getPins() {
        return List.copyOf(pins);
    }

    /**
     * Glues part of the body's surface to another soft body, cloth or rope: see {@link VbdGlue}.
     *
     * @param volume selects the part by its rest shape, in the local space of the body's spatial
     * @param other the spatial of the other body's Control
     */
    public VbdGlue glue(BoundingVolume volume, Spatial other) {
        requireRenderThread();
        if (Require.present("other", other) == spatial) {
            throw new IllegalArgumentException("\"" + other.getName() + "\" cannot be glued to itself");
        }
        return add(new VbdGlue(Region.inside(volume), other));
    }

    /** Lets go of some glue. */
    public void unglue(VbdGlue glue) {
        requireRenderThread();
        glues.remove(glue);
    }

    /** Returns the glue that was put on this body, oldest first, in a list that does not change. */
    public List<VbdGlue> getGlues() {
        return List.copyOf(glues);
    }

    /**
     * Returns, in a new list, where the vertices that pins count lie at rest, in the spatial's local space. For a rope
     * they are its start and its end. It needs no AppState, and reads the whole model.
     */
    public List<Vector3f> getRestPositions() {
        return RestVertices.of(this).positions();
    }

    /** Returns the weight that a pin gives each of the {@link #getRestPositions vertices}, in a new array. */
    public float[] getWeights(Pin pin) {
        return Require.present("pin", pin).region.atRest(RestVertices.of(this));
    }

    @Override
    public void findAnchors() {
        requireRenderThread();
        for (Pin pin : pins) {
            if (pin.anchor == null && pin.anchorPath != null && spatial != null) {
                pin.anchor = pin.anchorPath.find(spatial);
                pin.anchorPath = pin.anchor == null ? pin.anchorPath : null;
            }
        }
        for (VbdGlue glue : glues) {
            if (glue.other == null && glue.path != null && spatial != null) {
                glue.other = glue.path.find(spatial);
            }
        }
    }

    @Override
    public Grab grab(Vector3f point) {
        requireRenderThread();
        Hand hand = new Hand(Require.finite("point", point));
        send(body -> body.grab(hand));
        return new Grab(this, target -> send(body -> hand.moveTo(target)), () -> send(body -> body.release(hand)));
    }

    /**
     * Stops the body and puts it in another shape, from which it springs back: {@code deform(p -> p.y *= 0.2f)}
     * flattens it.
     *
     * @param move edits the rest position of a simulated vertex, in the spatial's local space; it is called for each,
     *     on the render thread, at the end of the frame, and if it throws, the body is set aside
     */
    public void deform(Consumer<Vector3f> move) {
        requireRenderThread();
        Require.present("move", move);
        deformation = point -> {
            try {
                move.accept(point);
            } catch (Throwable thrown) {
                throw new IllegalArgumentException("its deformation has thrown " + thrown, thrown);
            }
        };
    }

    /**
     * Builds the body anew, whole and still, in its rest shape. On a clone or a loaded model, which would go on from
     * the state that it was copied in, it costs nothing.
     */
    public void reset() {
        requireRenderThread();
        if (link != null) {
            link.close();
        }
        restoreMeshes();
        saved = null;
        deformation = null;
        orders.dropUnsent();
        orders.stop();
    }

    @Override
    public void setSpatial(@Nullable Spatial next) {
        super.setSpatial(next);
        if (next == null) {
            restoreMeshes();
        }
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        super.cloneFields(cloner, original);
        VbdDeformableControl source = (VbdDeformableControl) original;
        restMeshes = cloner.clone(restMeshes);
        saved = source.state();
        deformation = null;
        glues = new ArrayList<>();
        source.glues.forEach(glue -> add(glue.copy(cloner, source.spatial)));
        pins = new ArrayList<>();
        source.ownPins().forEach(pin -> add(pin.copy(cloner, source.spatial)));
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        SavedState state = state();
        if (state != null) {
            state.write(capsule);
        }
        for (Pin pin : pins) {
            if (pin.anchor != null && spatial != null) {
                pin.anchorPath = SpatialPath.between(spatial, pin.anchor);
            }
        }
        for (VbdGlue glue : glues) {
            if (glue.other != null && spatial != null) {
                glue.path = SpatialPath.between(spatial, glue.other);
            }
        }

        capsule.writeSavableArrayList(new ArrayList<>(ownPins()), "pins", null);
        capsule.writeSavableArrayList(new ArrayList<>(glues), "glues", null);
        capsule.write(restMeshes, "restMeshes", null);
        capsule.write(selfCollision == null ? -1 : selfCollision ? 1 : 0, "selfCollision", -1);
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        saved = SavedState.read(capsule);
        for (Object item : capsule.readSavableArrayList("pins", new ArrayList<>())) {
            if (item instanceof Pin pin) {
                add(pin);
            }
        }
        for (Object each : capsule.readSavableArrayList("glues", new ArrayList<>())) {
            if (each instanceof VbdGlue glue) {
                add(glue);
            }
        }
        restMeshes = capsule.readSavable("restMeshes", null) instanceof RestMeshes meshes ? meshes : null;
        int chosen = capsule.readInt("selfCollision", -1);
        selfCollision = chosen < 0 ? null : chosen > 0;
    }

    @Override
    Link connect(Simulation simulation) {
        return new BodyLink(simulation, this);
    }

    abstract Recipe recipe();

    /** Hears that a body has been sent its properties, and may send it more. */
    void tuned(Twin twin, DrawnModel model, Consumer<Consumer<Body>> sender) {}

    /** Hears of the tears, at some world points or none, that have just been drawn. */
    void torn(List<Vector3f> points) {}

    /** Returns the mass at unit density, or 0 until the body has been built. */
    final float amount() {
        return link instanceof BodyLink body ? body.amount() : 0;
    }

    final @Nullable BodyView view() {
        return link instanceof BodyLink body ? body.view() : null;
    }

    @Override
    final @Nullable Snapshot latest() {
        BodyView view = view();
        return view == null ? null : view.latest();
    }

    @Override
    final @Nullable Vector3f drawnCentre(Vector3f store) {
        BodyView view = view();
        return view == null ? null : view.centreOfMass(store);
    }

    /** Also covers a model that was loaded while bent, and has not been live yet. */
    final void restoreMeshes() {
        if (restMeshes != null) {
            restMeshes.restore();
            restMeshes = null;
        }
    }

    Pin add(Pin pin) {
        pin.owner = this;
        pins.add(pin);
        return pin;
    }

    VbdGlue add(VbdGlue glue) {
        glue.owner = this;
        glues.add(glue);
        return glue;
    }

    private @Nullable SavedState state() {
        SavedState drawn = link instanceof BodyLink body ? body.state() : null;
        return drawn == null ? saved : drawn;
    }

    /** A chain makes its own pins again in a copy. */
    List<Pin> ownPins() {
        return pins.stream().filter(pin -> !pin.ofChain).toList();
    }
}
