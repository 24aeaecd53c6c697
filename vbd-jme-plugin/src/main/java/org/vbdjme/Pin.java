package org.vbdjme;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.export.Savable;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a body that is held. The {@code pin} methods of {@link VbdDeformableControl} make one, and {@code unpin}
 * takes it back.
 *
 * <p>Each vertex has a weight. At 1 it is fixed, at 0 it is free, and between it hangs on a spring that stiffens with
 * the weight. What follows here applies to all pins but those to a line, a plane or a box. A change takes hold of the
 * vertices anew, where they then are.
 */
public final class Pin implements Savable {
    /** What the vertices are held to. The names are saved. */
    enum Kind {
        /** Each its own point, in an anchor's space. */
        POINT,
        LINE,
        PLANE,
        BOX,
        /** An anchor's origin. */
        TIE,
        /** Each its own point in the world. */
        WORLD,
        /** Each its own point of the animated skin. */
        SKIN
    }

    private static final float NO_LIMIT = Float.POSITIVE_INFINITY;

    /** The Control that it was added to. */
    @Nullable
    VbdControl owner;

    Kind kind = Kind.POINT;
    Region region = Region.NOTHING;
    /** A line's direction, a plane's normal or a box's half extents. */
    final Vector3f axis = new Vector3f(Vector3f.UNIT_Y);
    /** A box's centre. */
    final Vector3f centre = new Vector3f();

    @Nullable
    Spatial anchor;
    /** Where to find the anchor again, after a save. */
    @Nullable
    SpatialPath anchorPath;
    /** The joint to find it on, until it is found. */
    @Nullable
    String joint;
    /** The body's rest pose in the anchor's space: see {@link Grips}. */
    @Nullable
    Transform grip;

    /** One value for all the vertices, or one for each. They are replaced, never edited. */
    float[] maxDistances = {NO_LIMIT}, backstops = {NO_LIMIT};
    /** Where it held its vertices in a body that was copied: see {@link org.vbdjme.sim.Grasp}. It is never edited. */
    float @Nullable [] grasp;

    /** Counts the changes. */
    int revision;

    /** Whether it is how a chain holds the body. */
    boolean ofChain;

    private float stiffness = NO_LIMIT;

    /** For jME's importers. */
    Pin() {}

    Pin(Kind kind, Region region) {
        this.kind = kind;
        this.region = region;
    }

    /**
     * Follows a spatial, or the body's own if that is null, as a pin does at first. If it leaves the scene, the pin
     * lets go.
     */
    public void follow(@Nullable Spatial next) {
        VbdControl.requireRenderThreadOf(owner);
        retarget(kind == Kind.TIE ? kind : Kind.POINT);
        anchor = next;
    }

    /** Stays where it is in the world, wherever the body's spatial goes. */
    public void followWorld() {
        VbdControl.requireRenderThreadOf(owner);
        retarget(Kind.WORLD);
    }

    /** Follows the joint of this name, in the nearest armature of the scene that has one. */
    public void followJoint(String name) {
        VbdControl.requireRenderThreadOf(owner);
        Require.present("name", name);
        follow(null);
        joint = name;
    }

    /** Has each vertex follow the place where the model's own skinning would put it. */
    public void followSkin() {
        VbdControl.requireRenderThreadOf(owner);
        retarget(Kind.SKIN);
    }

    /** Returns the spatial that the pin follows; null if that is the body's own, is none, or has yet to be found. */
    public @Nullable Spatial getAnchor() {
        return anchor;
    }

    /** Selects by a weight for each of the model's vertices, in place of what it selected. All else stays. */
    public void setWeights(float[] weights) {
        VbdControl.requireRenderThreadOf(owner);
        if (kind == Kind.TIE) {
            throw new IllegalStateException("a tie holds one end of its rope, and has no weights");
        }
        region = Region.weighted(weights);
        grasp = null;
        revision++;
    }

    /**
     * Makes the pin soft: springs of this many N/m in all, shared by weight and mass. Infinity, the default, is hard.
     */
    public void setStiffness(float stiffness) {
        VbdControl.requireRenderThreadOf(owner);
        this.stiffness = Require.between("stiffness", stiffness, 1e-6f, NO_LIMIT);
        revise();
    }

    /** Returns the stiffness. */
    public float getStiffness() {
        return stiffness;
    }

    /**
     * Lets each vertex of the body roam freely up to (1 - weight) times this many metres from its point, in place of
     * the springs. The default, infinity, sets no limit.
     */
    public void setMaxDistance(float maxDistance) {
        setMaxDistances(new float[] {maxDistance});
    }

    /** The same, with a distance for each of the model's vertices. */
    public void setMaxDistances(float[] distances) {
        VbdControl.requireRenderThreadOf(owner);
        maxDistances = distances("maxDistance", distances);
        revise();
    }

    /** Returns the distance, or the largest of them. */
    public float getMaxDistance() {
        return largest(maxDistances);
    }

    /**
     * Lets no vertex go more than this many metres behind its point: into a garment, or to the back of a flat sheet.
     * The default, infinity, sets no limit.
     */
    public void setBackstop(float backstop) {
        setBackstops(new float[] {backstop});
    }

    /** The same, with a distance for each of the model's vertices. */
    public void setBackstops(float[] distances) {
        VbdControl.requireRenderThreadOf(owner);
        backstops = distances("backstop", distances);
        revise();
    }

    /** Returns the backstop, or the largest of them. */
    public float getBackstop() {
        return largest(backstops);
    }

    /** Returns whether it takes the body's transform from it. */
    boolean carries() {
        return kind != Kind.LINE && kind != Kind.PLANE && kind != Kind.BOX;
    }

    /**
     * Returns the pin of a clone. An anchor that is cloned along is replaced by its clone. Any other is shared, and
     * takes hold of the clone wherever the game puts that.
     */
    Pin copy(Cloner cloner, @Nullable Spatial own) {
        Pin copy = new Pin(kind, region);
        copy.axis.set(axis);
        copy.centre.set(centre);
        copy.stiffness = stiffness;
        copy.maxDistances = maxDistances;
        copy.backstops = backstops;
        copy.joint = joint;
        copy.anchorPath = anchorPath;
        copy.anchor = SpatialPath.inClone(cloner, own, anchor);
        boolean shared = anchor != null && copy.anchor == anchor;
        copy.grip = shared ? null : grip;
        copy.grasp = shared ? null : grasp;
        return copy;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        OutputCapsule capsule = exporter.getCapsule(this);
        capsule.write(kind, "kind", null);
        region.write(capsule);
        capsule.write(axis, "axis", null);
        capsule.write(centre, "centre", null);
        capsule.write(stiffness, "stiffness", Float.NaN);
        capsule.write(maxDistances, "maxDistances", null);
        capsule.write(backstops, "backstops", null);
        capsule.write(joint, "joint", null);
        capsule.write(grasp, "grasp", null);
        if (anchorPath != null) {
            anchorPath.write(capsule);
            capsule.write(grip == null ? null : grip.clone(), "grip", null);
        }
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule capsule = SavedFields.of(importer, this);
        kind = capsule.readEnum("kind", Kind.class, kind);
        region = Region.read(capsule);
        axis.set((Vector3f) capsule.readSavable("axis", axis));
        centre.set((Vector3f) capsule.readSavable("centre", centre));
        VbdControl.readLeniently(this::setStiffness, capsule.readFloat("stiffness", stiffness));
        VbdControl.readLeniently(this::setMaxDistances, capsule.readFloatArray("maxDistances", maxDistances));
        VbdControl.readLeniently(this::setBackstops, capsule.readFloatArray("backstops", backstops));
        joint = capsule.readString("joint", null);
        anchorPath = SpatialPath.read(capsule);
        grip = Poses.read(capsule, "grip");
        grasp = capsule.readFloatArray("grasp", null);
    }

    private void retarget(Kind next) {
        if (!carries()) {
            throw new IllegalStateException("a pin to a line, a plane or a box follows nothing");
        }
        kind = next;
        anchor = null;
        anchorPath = null;
        joint = null;
        grip = null;
        revise();
    }

    private void revise() {
        revision++;
        grasp = null;
    }

    private static float[] distances(String property, float[] values) {
        Require.between(
                "the number of values of " + property, Require.present(property, values).length, 1, Integer.MAX_VALUE);
        return Require.eachBetween(property, values, 0, NO_LIMIT);
    }

    private static float largest(float[] values) {
        return (float) IntStream.range(0, values.length)
                .mapToDouble(i -> values[i])
                .max()
                .orElseThrow();
    }
}
