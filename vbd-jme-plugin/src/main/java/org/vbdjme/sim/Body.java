package org.vbdjme.sim;

import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Schedule;
import org.vbdjme.mesh.CoarseLevel;
import org.vbdjme.mesh.CoarseMatrix;
import org.vbdjme.mesh.Moduli;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.SlowestMode;
import org.vbdjme.mesh.Solid;
import org.vbdjme.sim.collision.BroadPhase;
import org.vbdjme.sim.collision.Origin;
import org.vbdjme.sim.collision.Tick;
import org.vbdjme.sim.collision.Track;

/**
 * A soft solid. Any thread may build one; once it is in a world, only that world's thread may touch it.
 *
 * <p>Its pose is the rigid motion that best takes its solid to where it is. Vertices are numbered as in the solid.
 */
public final class Body {
    /** Overlap that a body is born with is pushed out at this many m/s, or sizes a second if that is more. */
    private static final float SEPARATION_SPEED = 0.5f;

    /** The share of its angular momentum by which a body in flight may be out. */
    private static final float MOMENTUM_DRIFT = 2e-3f;

    final RestBody rest;
    final PackedBody packed;
    final Origin origin = new Origin();

    private final CoarseLevel level;
    private final Motion motion;
    private final StateEditor editor;
    private final Sleep sleep;
    private final Governor governor;
    private final HoldSet holds = new HoldSet(this);
    private final Vector3f force = new Vector3f();
    private final Vector3f keptMomentum = new Vector3f();
    private final Vector3f term = new Vector3f();
    private final Quaternion inverse = new Quaternion();
    private Response response;
    private boolean paused;
    private long surroundings;
    /** Whether a hold or a collider moves in this step. */
    private boolean driven;

    // What the coarse factor was made for.
    private @Nullable Moduli factoredModuli;
    private BitSet factoredPins = new BitSet();

    /** Builds a body at rest, and factors its coarse matrix for the given schedule. That takes some milliseconds. */
    public Body(Solid solid, Material material, Schedule schedule) {
        rest = new RestBody(solid);
        level = CoarseLevel.of(rest);
        packed = new PackedBody(rest, level);
        motion = new Motion(rest, packed);
        editor = new StateEditor(packed);
        governor = new Governor(rest, packed, motion);
        sleep = new Sleep(packed.position.length, rest.size);
        response = new Response(material, rest.size, SlowestMode.waveNumber(rest, level), rest.pieceCount == 1);
        origin.set(load(rest.centre, 0, term));
        packed.conditions.spacing = rest.spacing();
        packed.conditions.placed = true;
        tune(schedule.effectiveSubstep());
    }

    /** Changes the material. */
    public void setMaterial(Material material) {
        response = new Response(material, response.size(), response.waveNumber(), response.whole());
        governor.forgive();
        wake();
    }

    /** Sets a force, in newtons, that is spread over the mass until it is changed. */
    public void setForce(Vector3f newtons) {
        if (!force.equals(newtons)) {
            force.set(newtons);
            wake();
        }
    }

    /** Freezes the body as it is, or lets it go on. */
    public void setPaused(boolean paused) {
        this.paused = paused;
    }

    /** Makes the body solve again, if it slept. */
    public void wake() {
        sleep.wake();
    }

    /** Sets the velocity of the centre of mass. Spin and wobble stay. */
    public void setVelocity(Vector3f velocity) {
        addVelocity(velocity.subtract(motion.velocity), Vector3f.ZERO);
    }

    /** Sets the angular velocity about the centre of mass. */
    public void setAngularVelocity(Vector3f spin) {
        addVelocity(Vector3f.ZERO, spin.subtract(motion.spin));
    }

    /** Applies an impulse to the whole mass. */
    public void applyImpulse(Vector3f impulse) {
        addVelocity(impulse.divide(mass()), Vector3f.ZERO);
    }

    /** Applies an impulse to the patch around a world point, with the moment that it has at that very point. */
    public void applyImpulse(Vector3f impulse, Vector3f worldPoint) {
        Vector3f point = origin.toLocal(worldPoint, new Vector3f());
        Patch patch = Patch.around(this, point);
        for (int i = 0; i < patch.vertices().length; i++) {
            int v = patch.vertices()[i];
            editor.addVelocity(v, patch.shares()[i] / (response.material().density() * rest.vertexVolumes[v]), impulse);
        }
        Vector3f missingMoment = point.subtractLocal(patch.centre(this, term)).crossLocal(impulse);
        addVelocity(Vector3f.ZERO, motion.toSpin(missingMoment.divideLocal(mass())));
    }

    /** Moves the body rigidly to a pose, whose scale is not used. It keeps its shape and its centre's velocity. */
    public void teleport(Transform pose) {
        Vector3f velocity = motion.velocity.clone();
        editor.turn(
                motion.centre,
                pose.getRotation().mult(motion.rotation.inverse()).normalizeLocal());
        origin.set(pose.getTranslation());
        origin.move(pose.getRotation().mult(load(rest.centre, 0, term)));
        motion.rotation.set(pose.getRotation()).normalizeLocal();
        motion.measure();
        setVelocity(velocity);
        holds.retake();
        packed.conditions.placed = true;
    }

    /** Stops the body, and puts each vertex at a position, of three numbers, in a frame whose scale is not used. */
    public void setPositions(Transform frame, float[] positions) {
        Transform local = origin.toLocal(frame, new Transform()).setScale(1);
        for (int v = 0; v < packed.vertexCount; v++) {
            store(packed.position, 4 * v, local.transformVector(load(positions, 3 * rest.solidIndex[v], term), term));
        }
        editor.halt();
        keptMomentum.zero();
        governor.forgive();
        motion.measure();
        packed.conditions.placed = true;
        wake();
    }

    /** Adds a hold on the vertices that a test selects, unless it selects none. */
    public void hold(Hold hold, IntPredicate selected) {
        int[] vertices = IntStream.range(0, packed.vertexCount)
                .filter(v -> selected.test(rest.solidIndex[v]))
                .toArray();
        if (vertices.length > 0) {
            holds.add(hold, vertices);
            wake();
        }
    }

    /** Closes a hand on the part of the body that is nearest to it. */
    public void grab(Hand hand) {
        holds.add(hand, hand.choose(this));
        wake();
    }

    /** Removes a hold or a hand. */
    public void release(Hold hold) {
        holds.remove(hold);
        wake();
    }

    /** Returns whether the body has a pin. */
    public boolean isPinned() {
        return holds.carrier != null;
    }

    /** Returns the frame that every pin follows, or null if there is no such one. */
    public @Nullable Track carrier() {
        return holds.divided ? null : holds.carrier;
    }

    /** Returns whether the body has stopped being solved until something disturbs it. */
    public boolean isAsleep() {
        return sleep.isAsleep();
    }

    /** Returns the volume at rest. Any thread may ask. */
    public float volume() {
        return rest.volume;
    }

    /** Returns the mass, in kilograms. */
    public float mass() {
        return response.material().density() * rest.volume;
    }

    /** Returns Young's modulus as it is used, which for a self-supporting material depends on the shape. */
    public float youngsModulus() {
        return response.youngsModulus();
    }

    /** Returns the centre of mass, in a frame whose scale is not used. */
    public Vector3f centreOfMass(Transform frame, Vector3f store) {
        motion.centre.subtract(origin.toLocal(frame.getTranslation(), term), store);
        return inverse.set(frame.getRotation()).inverseLocal().multLocal(store);
    }

    /** Returns its velocity. */
    public Vector3f velocity(Vector3f store) {
        return store.set(motion.velocity);
    }

    /** Returns the angular velocity of the rigid motion that has the body's angular momentum. */
    public Vector3f angularVelocity(Vector3f store) {
        return store.set(motion.spin);
    }

    /** Returns the pose. */
    public Transform pose(Transform store) {
        motion.rotation.multLocal(load(rest.centre, 0, term)).negateLocal().addLocal(motion.centre);
        return store.setTranslation(origin.toWorld(term, term))
                .setRotation(motion.rotation)
                .setScale(1);
    }

    /** Returns the position of each vertex, three numbers each, in a frame whose scale is not used. */
    public float[] positions(Transform frame, float[] store) {
        inverse.set(frame.getRotation()).inverseLocal();
        origin.toLocal(frame.getTranslation(), term);
        float x = term.x, y = term.y, z = term.z;
        for (int v = 0; v < packed.vertexCount; v++) {
            store(
                    store,
                    3 * rest.solidIndex[v],
                    inverse.multLocal(load(packed.position, 4 * v, term).subtractLocal(x, y, z)));
        }
        return store;
    }

    /** Sets the conditions for a step, and returns whether the body takes part in it. */
    boolean prepare(Schedule schedule, Vector3f gravity, BroadPhase colliders, Tick tick) {
        if (paused) {
            return false;
        }
        driven = holds.advance(tick);
        if (driven) {
            wake();
            followTeleportedCarrier();
        }
        Conditions conditions = packed.conditions;
        conditions.acceleration.set(force).divideLocal(mass()).addLocal(gravity);
        conditions.originShift.zero();
        if (!isAsleep() && motion.centre.length() > rest.size / 2) {
            origin.move(conditions.originShift.set(motion.centre));
        }
        // Speeds can double within the step, at an impact.
        float travel = World.STEP * (2 * motion.topSpeed + World.STEP * conditions.acceleration.length());
        float reach = motion.radius + conditions.originShift.length() + travel + rest.size / 4;
        long around = colliders.gather(origin, reach, response.material().friction(), schedule.substeps(), conditions);
        if (around != surroundings) {
            surroundings = around;
            driven = true;
            wake();
        }
        if (isAsleep()) {
            return false;
        }
        conditions.separation = SEPARATION_SPEED * Math.max(1, rest.size) * schedule.substep();
        editor.useSubstep(schedule.substep(), conditions.acceleration);
        tune(schedule.effectiveSubstep());
        holds.pack(schedule.effectiveSubstep());
        return true;
    }

    /** Takes stock after a step, and returns whether the state is still finite. */
    boolean conclude() {
        packed.conditions.placed = false;
        sleep.observe(packed.position, packed.summary[Layout.SUMMARY_LOAD] > 0 || !holds.isEmpty());
        if (isAsleep()) {
            editor.halt();
            keptMomentum.zero();
        }
        if (!motion.measure()) {
            return false;
        }
        keepAngularMomentum();
        float density = response.material().density();
        if (governor.isRunningAway(density, driven)) {
            untangle(0.5f);
        } else if (holds.isEmpty() && governor.isJammed(density)) {
            untangle(0.9f);
            wake();
        }
        return true;
    }

    /** In flight, the integrator slowly loses spin, and a body that bursts out of a tangle can gain it. */
    private void keepAngularMomentum() {
        if (!holds.isEmpty()
                || (packed.summary[Layout.SUMMARY_AIRBORNE] < 2 * World.STEP && packed.conditions.colliderCount > 0)) {
            keptMomentum.set(motion.momentum);
        } else if (keptMomentum.distance(motion.momentum)
                > MOMENTUM_DRIFT * (keptMomentum.length() + rest.size * rest.size)) {
            editor.addRigidVelocity(
                    Vector3f.ZERO, motion.toSpin(keptMomentum.subtract(motion.momentum)), motion.centre);
            motion.measure();
        }
    }

    /** Takes the body a share of the way to its rest shape, and leaves it only the velocity of its centre. */
    private void untangle(float share) {
        for (int v = 0; v < packed.vertexCount; v++) {
            motion.rotation.multLocal(load(rest.positions, 3 * v, term)).addLocal(motion.centre);
            store(packed.position, 4 * v, addTo(term.multLocal(share), 1 - share, packed.position, 4 * v));
        }
        editor.halt();
        editor.addRigidVelocity(motion.velocity, Vector3f.ZERO, motion.centre);
        motion.measure();
        packed.conditions.placed = true;
    }

    private void followTeleportedCarrier() {
        Track carrier = carrier();
        if (carrier != null && carrier.jumped()) {
            Transform pose = pose(new Transform());
            Quaternion turn = carrier.now()
                    .getRotation()
                    .mult(carrier.left().getRotation().inverse());
            turn.multLocal(pose.getTranslation().subtractLocal(carrier.left().getTranslation()))
                    .addLocal(carrier.now().getTranslation());
            teleport(pose.setRotation(turn.mult(pose.getRotation())));
        }
    }

    private void addVelocity(Vector3f linear, Vector3f angular) {
        editor.addRigidVelocity(linear, angular, motion.centre);
        motion.measure();
        keptMomentum.set(motion.momentum);
        governor.forgive();
        wake();
    }

    private void tune(float h) {
        response.apply(h, packed.conditions);
        // Any stiffer, and the rounding of a resting body's positions would drown its weight.
        packed.conditions.firmest = 2 * mass() / (h * h);
        Moduli moduli = packed.conditions.moduli;
        if (!moduli.equals(factoredModuli) || !holds.pinned.equals(factoredPins)) {
            factoredModuli = moduli;
            factoredPins = holds.pinned;
            packed.factor = packed.nodes.pack(CoarseMatrix.factor(rest, level, moduli, holds.pinned));
        }
    }
}
