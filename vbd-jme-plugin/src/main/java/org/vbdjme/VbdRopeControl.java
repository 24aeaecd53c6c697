package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vbdjme.mesh.Limit;
import org.vbdjme.sim.Body;
import org.vbdjme.sim.RopeMake;

/**
 * A rope, drawn as a tube, that can be wound in and out at its start.
 *
 * <pre>{@code
 * VbdRopeControl rope = new VbdRopeControl();
 * rope.tieStart(crane);
 * rope.tieEnd(post);
 * geometry.addControl(rope);
 * }</pre>
 *
 * <p>What it is tied to moves it, and is pulled back if it is a dynamic rigid body, ours or Minie's. For a load that is
 * a mere point, set the {@link #setEndMass end's mass} and draw the load at {@link #getEndPosition}. As vertices to
 * pin, the start is 0 and the end is 1.
 */
public class VbdRopeControl extends VbdTubeControl {
    static final int START = 0, END = 1;
    static final float SHORTEST = 1e-3f, LONGEST = 1e4f;

    /** The length that it was last laid with. */
    float laidLength = 1;

    private Vector3f start = new Vector3f();
    private Vector3f end = new Vector3f(0, -1, 0);
    private float length;
    private float windingSpeed = 2;
    private float linearDensity = 0.25f;
    private float stretchStiffness = 2e5f;
    private float endMass;
    private int segments;
    /** The length that it had when it was laid, for as long as none is set. */
    private float span = 1;

    // Inherited properties, named for the SDK: see VbdControl.
    @SuppressWarnings("unused")
    private float damping, friction, drag, bendStiffness, tearStrain, radius, sleepThreshold;
    @SuppressWarnings("unused")
    private boolean selfCollision, sleepAllowed;
    @SuppressWarnings("unused")
    private int collisionGroups, collisionMask;

    /** Makes a rope that runs 1 m down from its spatial's origin. */
    public VbdRopeControl() {
        super(2e-3f);
    }

    /** Makes a rope between two points of its spatial's local space. */
    public VbdRopeControl(Vector3f start, Vector3f end) {
        this();
        this.start = Require.finite("start", start).clone();
        this.end = Require.finite("end", end).clone();
    }

    /** Sets the local point at which the rope starts, unless that is tied. It is then laid anew. */
    public void setStart(Vector3f start) {
        requireRenderThread();
        this.start = Require.finite("start", start).clone();
    }

    /** Returns that point, in a new vector. */
    public Vector3f getStart() {
        return start.clone();
    }

    /** Sets the local point toward which the rope is laid, unless its end is tied. It is then laid anew. */
    public void setEnd(Vector3f end) {
        requireRenderThread();
        this.end = Require.finite("end", end).clone();
    }

    /** Returns that point, in a new vector. */
    public Vector3f getEnd() {
        return end.clone();
    }

    /** Ties the start to a spatial's origin. A new rope is laid from there, and a running one is drawn to it. */
    public Pin tieStart(Spatial anchor) {
        requireRenderThread();
        return tie(START, anchor);
    }

    /** Ties the end likewise. */
    public Pin tieEnd(Spatial anchor) {
        requireRenderThread();
        return tie(END, anchor);
    }

    /** Returns where the start is drawn, in the world. */
    public Vector3f getStartPosition(@Nullable Vector3f store) {
        return positionOf(START, start, store);
    }

    /** Returns where the end is drawn, in the world. */
    public Vector3f getEndPosition(@Nullable Vector3f store) {
        return positionOf(END, end, store);
    }

    /**
     * Sets the length, from 0.001 to 1e4 m. A running rope is wound until it has it. At 0, the default, the rope just
     * reaches from its start to its end when it is laid.
     */
    public void setLength(float length) {
        requireRenderThread();
        this.length = length == 0 ? 0 : Require.between("length", length, SHORTEST, LONGEST);
    }

    /** Returns the length that was set. */
    public float getLength() {
        return length;
    }

    /** Returns the length that is out at the moment, unstretched. */
    public float getCurrentLength() {
        Snapshot latest = latest();
        return latest != null ? latest.length : length > 0 ? length : isReady() ? span : start.distance(end);
    }

    /** Sets how fast it winds, from 0.001 to 100 m/s; 2 by default. */
    public void setWindingSpeed(float windingSpeed) {
        requireRenderThread();
        this.windingSpeed = Require.between("windingSpeed", windingSpeed, 1e-3f, 100);
    }

    /** Returns how fast it winds. */
    public float getWindingSpeed() {
        return windingSpeed;
    }

    /** Sets the mass of a metre, from 1e-5 to 1e4 kg; 0.25 by default. */
    public void setLinearDensity(float linearDensity) {
        requireRenderThread();
        this.linearDensity = Require.between("linearDensity", linearDensity, 1e-5f, 1e4f);
    }

    /** Returns the mass of a metre. */
    public float getLinearDensity() {
        return linearDensity;
    }

    /**
     * Sets the force that would double its length, from 0.01 to 1e10 N; 2e5 by default. A bungee has about 300. Above
     * the default, a rope that is too stiff for its mass to lie still is solved as a softer one.
     */
    public void setStretchStiffness(float stretchStiffness) {
        requireRenderThread();
        this.stretchStiffness = Require.between("stretchStiffness", stretchStiffness, 0.01f, 1e10f);
    }

    /** Returns that force. */
    public float getStretchStiffness() {
        return stretchStiffness;
    }

    /** Hangs a load on the end, from 0, the default, to 1e6 kg. */
    public void setEndMass(float endMass) {
        requireRenderThread();
        this.endMass = Require.between("endMass", endMass, 0, 1e6f);
    }

    /** Returns the load. */
    public float getEndMass() {
        return endMass;
    }

    /** Sets the number of springs that it is laid with, from 2 to 5000. At 0, the default, each is about 5 cm. */
    public void setSegments(int segments) {
        requireRenderThread();
        this.segments = segments == 0 ? 0 : Require.between("segments", segments, 2, Limit.SEGMENTS.most);
    }

    /** Returns the number that was set. */
    public int getSegments() {
        return segments;
    }

    @Override
    public float getMass() {
        return amount() > 0 ? linearDensity * getCurrentLength() + endMass : 0;
    }

    @Override
    void save(OutputCapsule capsule) throws IOException {
        super.save(capsule);
        SavedFloat.writeAll(capsule, savedFloats());
        capsule.write(start, "start", null);
        capsule.write(end, "end", null);
        capsule.write(segments, "segments", -1);
    }

    @Override
    void load(InputCapsule capsule) throws IOException {
        super.load(capsule);
        SavedFloat.readAll(capsule, savedFloats());
        readLeniently(this::setStart, (Vector3f) capsule.readSavable("start", start));
        readLeniently(this::setEnd, (Vector3f) capsule.readSavable("end", end));
        readLeniently(this::setSegments, capsule.readInt("segments", 0));
    }

    @Override
    Recipe recipe() {
        return new RopeRecipe(this, start, end, segments);
    }

    @Override
    Consumer<Body> tuning() {
        return new Tuning(material(), make(lengthOr(span)));
    }

    /** Notes the distance between the ends as it is laid, and returns the length that it should have. */
    float lengthOr(float distance) {
        span = distance;
        return length > 0 ? length : distance;
    }

    RopeMake make(float metres) {
        return new RopeMake(linearDensity, stretchStiffness, endMass, metres, windingSpeed);
    }

    Pin tie(int particle, Spatial anchor) {
        Pin pin = new Pin(Pin.Kind.TIE, Region.ofVertices(particle));
        pin.anchor = Require.present("anchor", anchor);
        saved = null;
        pins.removeIf(old -> old.kind == Pin.Kind.TIE && old.region.hasVertex(particle));
        return add(pin);
    }

    private SavedFloat[] savedFloats() {
        return new SavedFloat[] {
            new SavedFloat("length", length, this::setLength),
            new SavedFloat("windingSpeed", windingSpeed, this::setWindingSpeed),
            new SavedFloat("linearDensity", linearDensity, this::setLinearDensity),
            new SavedFloat("stretchStiffness", stretchStiffness, this::setStretchStiffness),
            new SavedFloat("endMass", endMass, this::setEndMass),
            new SavedFloat("span", span, metres -> span = Require.between("span", metres, 0, Float.MAX_VALUE)),
            new SavedFloat(
                    "laidLength",
                    laidLength,
                    metres -> laidLength = Require.between("laidLength", metres, SHORTEST, LONGEST))
        };
    }
}
