package org.vbdjme.sim.collision;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;
import static org.vbdjme.mesh.Extremes.greater;
import static org.vbdjme.mesh.Extremes.lesser;

import com.jme3.math.Matrix3f;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.mesh.Embedding;
import org.vbdjme.mesh.RestRigid;
import org.vbdjme.mesh.RestShape;
import org.vbdjme.mesh.Shell;

/** A body as the broad phase sees it. The body keeps the public fields up to date. */
public final class Actor {
    /** A body whose parts fly apart by this many times its size in a step must take no other with it. */
    private static final float BURST = 50;

    /** What the game knows it by. */
    public @Nullable Object owner;
    /** What it collides with. */
    public Filter filter = Filter.DEFAULT;
    /** Its coefficient of friction. */
    public float friction;
    /** In newtons, under Earth's gravity at the least. */
    public float weight;
    /** Whether it is bent enough to touch itself, and wants to. */
    public boolean selfColliding;
    /** Whether it is scenery to the others: paused, or driven. */
    public boolean frozen;
    /** Whether the game moves it, and nothing else does. */
    public boolean driven;
    /** The share of the speed of a blow with which it bounces back. */
    public float restitution;
    /** What takes its bounces, if it is a rigid body of ours. */
    public Bounces.@Nullable Rebounder rebounder;
    /** Whether it moves of itself in this step. */
    public boolean awake;
    /** Whether another engine moves it. It is solved only while it is near a body that is not a guest. */
    public boolean guest;
    /** Whether it has just been put where it is. */
    public boolean jumped;
    /** Whether something that it touched has gone. The body clears this. */
    public boolean disturbed;

    /** The owners of the colliders that it passes through, since it is jointed to them. */
    public final List<Object> spared = new ArrayList<>();

    /** The speed, in m/s, of a blow that may turn it inside out. */
    public float crushingSpeed;

    /** How far, in metres, it may sink in a step whatever its speed. */
    public float sinking;

    /** The rate, per second, at which it damps a body that lies in it. */
    public float loadDamping;

    final Origin origin;
    final List<Party> parties = new ArrayList<>();
    final List<Encounter> encounters = new ArrayList<>();
    final List<Constraint> constraints = new ArrayList<>();
    /** The simple shapes that its probes were given, in their order. */
    final List<Collider> nearby = new ArrayList<>();

    final Extent extent = new Extent();
    /** The centre of mass from the origin, its velocity, and how far the origin has moved since the last step. */
    final Vector3f centre = new Vector3f(), velocity = new Vector3f(), shift = new Vector3f();

    /**
     * The vertices inside a solid. They meet colliders only in a blow that would drive them out through its surface.
     */
    @Nullable
    Party core;

    PackedBody packed;
    /** In metres: a face's size, the whole size, the drop in a step, and how far it might be knocked off course. */
    float spacing, size, fall, surge;
    /** How far any of its points goes in a step, beside the whole. It may as well go back. */
    float wobble;
    /** Whether it is in one piece. */
    boolean whole;
    /** The last step that it took part in, and a body nearer the root of its island then. */
    long joined = -1;

    Actor leader = this;
    int island;
    /** Its place in the step's list of bodies. */
    int index;

    private final List<Transform> offsets = new ArrayList<>();
    private final transient View view = new View();
    private final transient float[] box = new float[6];
    private final transient Quaternion turn = new Quaternion();
    private final transient Matrix3f axes = new Matrix3f();
    private float step;
    /** How far a probe may lie outside its tet. */
    private float overhang;

    /** Makes one that has yet to be given its shape. The origin stays the body's. */
    public Actor(Origin origin, PackedBody packed) {
        this.origin = origin;
        this.packed = packed;
    }

    /** Gives it the shape of a body that bends, whose old contacts are forgotten. */
    public void setShape(PackedBody next, RestShape rest, Shell shell) {
        leave();
        packed = next;
        spacing = rest.spacing();
        size = rest.size;
        whole = rest.pieceCount == 1;
        overhang = 0;
        for (float weight : rest.probes().weights()) {
            overhang = Math.max(overhang, -4 * weight * spacing);
        }
        parties.clear();
        parties.add(new Party(shell, this, rest.probes(), true, 0));
    }

    /** Gives a solid a core of some vertices, of which there may be none. */
    public void setCore(RestShape rest, int[] vertices) {
        Embedding points = Embedding.of(vertices);
        core = vertices.length == 0
                ? null
                : new Party(Shell.ofPoints(points.sample(rest.positions, 3)), this, points, true, 0);
    }

    /** Gives a rigid body one more part. */
    public void addPart(RestRigid rest, Shape shape, Transform offset) {
        Transform pose = offset.clone();
        if (shape.shell() == null) {
            pose.setScale(1);
        }
        Shell shell = Shells.of(shape);
        float[] points = shell.points.clone();
        Vector3f point = new Vector3f();
        for (int at = 0; at < points.length; at += 3) {
            store(points, at, pose.transformVector(load(points, at, point), point));
            size = Math.max(size, 2 * (addTo(point, -1, rest.centre, 0).length() + shape.radius()));
        }
        spacing = size / 10;
        addTo(pose.getTranslation(), -1, rest.centre, 0);
        offsets.add(pose);
        parties.add(new Party(shell, this, rest.embed(points), false, shape.radius()));
    }

    /**
     * Says how a body that bends begins a step of some seconds. Its conditions must have their acceleration and shift.
     * A solid is searched in a frame that turns with it, where its boxes are as tight as they were at rest.
     */
    public void expect(Vector3f centreOfMass, Quaternion rotation, Vector3f meanVelocity, float seconds) {
        begin(meanVelocity, seconds);
        shift.set(packed.conditions.originShift);
        centreOfMass.subtract(shift, centre);
        Party party = parties.get(0);
        bound(Matrix3f.IDENTITY, box);
        if (party.shell.oneSided) {
            party.start.setRotation(rotation);
            party.end.setRotation(rotation);
            bound(rotation.toRotationMatrix(axes), party.box);
        } else {
            System.arraycopy(box, 0, party.box, 0, box.length);
        }
        party.radius = packed.conditions.thickness;
        velocity.mult(lookAhead(), party.end.getTranslation());
        if (core != null) {
            core.moveOn(origin, jumped);
            core.start.set(party.start);
            core.end.set(party.end);
            System.arraycopy(party.box, 0, core.box, 0, core.box.length);
        }
        for (int axis = 0; axis < 3; axis++) {
            box[lookAhead() * velocity.get(axis) < 0 ? axis : axis + 3] += lookAhead() * velocity.get(axis);
        }
        party.extent.clear();
        party.extent.include(origin, box, party.radius);
        findExtent();
    }

    /** The same, for a rigid body. Its centre is measured from the origin that it has in the step. */
    public void expect(
            Vector3f centreOfMass, Quaternion rotation, Vector3f meanVelocity, Vector3f spin, float seconds) {
        begin(meanVelocity, seconds);
        centre.set(centreOfMass);
        wobble = spin.length() * lookAhead() * size / 2;
        turn.fromAngleAxis(spin.length() * lookAhead(), spin).multLocal(rotation);
        for (int i = 0; i < parties.size(); i++) {
            pose(offsets.get(i), rotation, parties.get(i).start)
                    .getTranslation()
                    .addLocal(centre);
            addTo(
                    pose(offsets.get(i), turn, parties.get(i).end)
                            .getTranslation()
                            .addLocal(centre),
                    lookAhead(),
                    velocity);
            parties.get(i).place(view, box);
        }
        findExtent();
    }

    /** Ends its encounters, and disturbs the bodies that it may have touched. */
    public void leave() {
        while (!encounters.isEmpty()) {
            Encounter encounter = encounters.get(encounters.size() - 1);
            Actor partner = encounter.partnerOf(this);
            if (partner != null && partner != this) {
                partner.disturbed |= encounter.isLive();
            }
            end(encounter);
        }
    }

    /** Returns whether it may touch any shell in this step. */
    public boolean isMet() {
        return hasAny(Encounter::isLive);
    }

    /** Returns whether it may touch any shell but its own in this step. */
    public boolean meetsOthers() {
        return hasAny(encounter -> encounter.isLive() && !isWithItself(encounter));
    }

    /** Returns whether any shell is near, other than its own and those that it is tied to. */
    public boolean hasCompany() {
        return hasAny(encounter -> !encounter.tied && !isWithItself(encounter));
    }

    /** Returns whether it may touch another body in this step. */
    public boolean isPushed() {
        return hasAny(encounter -> encounter.isLive() && encounter.second.actor != null && !isWithItself(encounter));
    }

    /** Returns whether it is tied or glued to another body. */
    public boolean isTied() {
        return hasAny(encounter -> encounter.tied);
    }

    /** Returns whether glue holds it. */
    public boolean isGlued() {
        return hasAny(encounter -> encounter.seam != null);
    }

    /** Returns its size, in metres. A rigid body's is that of a ball about its centre. */
    public float size() {
        return size;
    }

    /** Returns how far something near it might knock it off course in this step. */
    public float surge() {
        return surge;
    }

    /** Returns the index of its island in the last step that it took part in. */
    public int island() {
        return island;
    }

    boolean isCrushed() {
        return surge + wobble > crushingSpeed * step;
    }

    float lookAhead() {
        return frozen && !driven ? 0 : step;
    }

    static void begin(Encounter encounter) {
        encounter.actor.encounters.add(encounter);
        Actor partner = encounter.second.actor;
        if (partner != null && partner != encounter.actor) {
            partner.encounters.add(encounter);
        }
    }

    static void end(Encounter encounter) {
        encounter.actor.encounters.remove(encounter);
        if (encounter.second.actor != null) {
            encounter.second.actor.encounters.remove(encounter);
        }
    }

    private static boolean isWithItself(Encounter encounter) {
        return encounter.second.actor == encounter.actor;
    }

    private boolean hasAny(Predicate<Encounter> test) {
        for (int i = 0; i < encounters.size(); i++) {
            if (test.test(encounters.get(i))) {
                return true;
            }
        }
        return false;
    }

    private void begin(Vector3f meanVelocity, float seconds) {
        step = seconds;
        for (int i = 0; i < parties.size(); i++) {
            parties.get(i).moveOn(origin, jumped);
        }
        velocity.set(frozen && !driven ? Vector3f.ZERO : meanVelocity);
        fall = sinking + Math.min(size, packed.conditions.acceleration.length() * seconds * seconds / 2);
    }

    /**
     * Finds the box, along a matrix's columns, about the vertices' paths beside the whole, and from that the wobble.
     */
    private void bound(Matrix3f along, float[] store) {
        float[] position = packed.position, speed = packed.velocity;
        float seconds = lookAhead(), most = 0, meanX = velocity.x, meanY = velocity.y, meanZ = velocity.z;
        float lowX = Float.MAX_VALUE, lowY = lowX, lowZ = lowX, highX = -lowX, highY = highX, highZ = highX;
        float ax = along.get(0, 0), ay = along.get(1, 0), az = along.get(2, 0);
        float bx = along.get(0, 1), by = along.get(1, 1), bz = along.get(2, 1);
        float cx = along.get(0, 2), cy = along.get(1, 2), cz = along.get(2, 2);
        boolean turned = !along.isIdentity();
        for (int at = 0; at < position.length; at += 4) {
            float x = position[at], y = position[at + 1], z = position[at + 2];
            float dx = seconds * (speed[at] - meanX),
                    dy = seconds * (speed[at + 1] - meanY),
                    dz = seconds * (speed[at + 2] - meanZ);
            if (turned) {
                float px = x, py = y, mx = dx, my = dy;
                x = ax * px + ay * py + az * z;
                y = bx * px + by * py + bz * z;
                z = cx * px + cy * py + cz * z;
                dx = ax * mx + ay * my + az * dz;
                dy = bx * mx + by * my + bz * dz;
                dz = cx * mx + cy * my + cz * dz;
            }
            lowX = lesser(lesser(lowX, x), x + dx);
            lowY = lesser(lesser(lowY, y), y + dy);
            lowZ = lesser(lesser(lowZ, z), z + dz);
            highX = greater(greater(highX, x), x + dx);
            highY = greater(greater(highY, y), y + dy);
            highZ = greater(greater(highZ, z), z + dz);
            most = greater(greater(greater(most, Math.abs(dx)), Math.abs(dy)), Math.abs(dz));
        }
        store[0] = lowX;
        store[1] = lowY;
        store[2] = lowZ;
        store[3] = highX;
        store[4] = highY;
        store[5] = highZ;
        for (int axis = 0; axis < 3; axis++) {
            float moved = along.get(0, axis) * shift.x + along.get(1, axis) * shift.y + along.get(2, axis) * shift.z;
            store[axis] -= moved + overhang;
            store[axis + 3] -= moved - overhang;
        }
        wobble = most;
    }

    private void findExtent() {
        extent.clear();
        for (int i = 0; i < parties.size() && velocity.length() < Track.FASTEST && wobble < BURST * size; i++) {
            extent.include(parties.get(i).extent);
        }
    }

    private static Transform pose(Transform offset, Quaternion rotation, Transform store) {
        rotation.mult(offset.getTranslation(), store.getTranslation());
        rotation.mult(offset.getRotation(), store.getRotation());
        return store.setScale(offset.getScale());
    }
}
