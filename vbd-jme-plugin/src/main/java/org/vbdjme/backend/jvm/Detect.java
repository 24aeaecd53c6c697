package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.COLLIDER_FRICTION;
import static org.vbdjme.backend.Layout.COLLIDER_HALF_EXTENTS;
import static org.vbdjme.backend.Layout.COLLIDER_HALF_SPACE;
import static org.vbdjme.backend.Layout.COLLIDER_ID;
import static org.vbdjme.backend.Layout.COLLIDER_MOVING;
import static org.vbdjme.backend.Layout.COLLIDER_POSES;
import static org.vbdjme.backend.Layout.COLLIDER_RADIUS;
import static org.vbdjme.backend.Layout.CONTACTS_PER_PROBE;
import static org.vbdjme.backend.Layout.CONTACT_FRICTION;
import static org.vbdjme.backend.Layout.CONTACT_GAP;
import static org.vbdjme.backend.Layout.CONTACT_GRIP;
import static org.vbdjme.backend.Layout.CONTACT_LOAD;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL_STIFFNESS;
import static org.vbdjme.backend.Layout.CONTACT_REACH;
import static org.vbdjme.backend.Layout.CONTACT_RISE;
import static org.vbdjme.backend.Layout.CONTACT_SIZE;
import static org.vbdjme.backend.Layout.CONTACT_SLACK;
import static org.vbdjme.backend.Layout.CONTACT_SLIP;
import static org.vbdjme.backend.Layout.CONTACT_SOURCE;
import static org.vbdjme.backend.Layout.CONTACT_TANGENT_STIFFNESS;
import static org.vbdjme.backend.Layout.POSE_BOUND;
import static org.vbdjme.backend.Layout.POSE_ROTATION;
import static org.vbdjme.backend.Layout.POSE_SIZE;
import static org.vbdjme.backend.Layout.SUMMARY_CENTRE;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Probes;
import org.vbdjme.mesh.Moduli;

/** The narrow phase: gives each probe a contact with every collider that it might reach in this substep. */
final class Detect {
    /** A contact is this many times as stiff as the body is at its probe. */
    static final float FIRMNESS = 4;
    /** In cells: how near a probe must come for a contact to stand ready. */
    private static final float MARGIN = 0.1f;
    /** In cells: how nearly two faces must lie in one plane to count as one floor. */
    private static final float FLUSH = 0.02f;

    private final Holds holds = new Holds();
    private final float[] old = new float[CONTACTS_PER_PROBE * CONTACT_SIZE];
    private int oldEnd;

    // The probe in hand: where it starts, what the integrator carries it by, and its guessed move.
    private final Vector3f start = new Vector3f();
    private final Vector3f carry = new Vector3f();
    private final Vector3f move = new Vector3f();
    // The collider in hand: the probe in its space, its normal there, and the move of its surface.
    private final Vector3f local = new Vector3f();
    private final Vector3f normal = new Vector3f();
    private final Vector3f slide = new Vector3f();
    private final Vector3f term = new Vector3f();

    private final Slicer<Detect> slicer = new Slicer<>(this, Detect::new);

    void run(PackedBody body, Cue cue) {
        Probes probes = body.probes;
        if (body.conditions.colliderCount == 0) {
            Arrays.fill(probes.contactCounts, 0);
            Arrays.fill(body.touching, 0);
        } else {
            slicer.probes(body, probes.surfaceCount, cue, Detect::collideAll);
        }
        for (int probe = probes.surfaceCount; probe < probes.count; probe++) {
            probes.contactCounts[probe] =
                    holds.makeContacts(body, probe, stiffness(body, probe), cue.time(), cue.schedule);
        }
        boolean marked = body.conditions.colliderCount == 0 || body instanceof PackedThin;
        if (!marked) {
            Arrays.fill(body.touching, 0);
        }
        for (int probe = marked ? probes.surfaceCount : 0; probe < probes.count; probe++) {
            for (int place = 4 * probe; probes.contactCounts[probe] > 0 && place < 4 * probe + 4; place++) {
                body.touching[probes.vertices[place]] |= probes.weights[place] == 0 ? 0 : 1;
            }
        }
    }

    /** A thin body's probes are its vertices, and so mark them at once. */
    private void collideAll(PackedBody body, Slice slice, Cue cue) {
        for (int probe = slice.first; probe < slice.end; probe++) {
            collide(body, probe, cue.substep, cue.schedule.substeps());
            if (body instanceof PackedThin) {
                body.touching[probe] = Math.min(1, body.probes.contactCounts[probe]);
            }
        }
    }

    private void collide(PackedBody body, int probe, int substep, int substeps) {
        Probes probes = body.probes;
        Conditions conditions = body.conditions;
        boolean placed = conditions.placed && substep == 0;
        oldEnd = placed ? 0 : CONTACT_SIZE * probes.contactCounts[probe];
        probes.contactCounts[probe] = 0;
        if (oldEnd > 0) {
            System.arraycopy(probes.contacts, Contact.at(probe, 0), old, 0, oldEnd);
        }
        Contact.sample(probes, probe, body.lastMove, carry);
        Contact.sample(probes, probe, body.base, start).subtractLocal(carry);
        Contact.sample(probes, probe, body.shift, move).addLocal(carry);

        float[] colliders = conditions.colliders;
        int size = COLLIDER_POSES + POSE_SIZE * (substeps + 1);
        for (int collider = 0; collider < size * conditions.colliderCount; collider += size) {
            int pose = collider + COLLIDER_POSES + POSE_SIZE * substep;
            addTo(load(colliders, pose + POSE_SIZE, term), -1, colliders, pose).subtractLocal(move);
            float travel = Math.abs(term.x) + Math.abs(term.y) + Math.abs(term.z);
            float reach =
                    colliders[pose + POSE_BOUND] + conditions.thickness + MARGIN * conditions.spacing + 2 * travel;
            if (load(colliders, pose, term).subtractLocal(start).lengthSquared() > reach * reach) {
                continue;
            }
            toLocal(colliders, pose, local.set(start));
            float distance = distance(body, collider, pose, placed) - conditions.thickness;
            slide.zero();
            if (colliders[collider + COLLIDER_MOVING] != 0) {
                Rotation.turn(colliders, pose + POSE_SIZE + POSE_ROTATION, slide.set(local));
                addTo(slide, 1, colliders, pose + POSE_SIZE).subtractLocal(start);
            }
            float beyond = distance - MARGIN * conditions.spacing;
            if (beyond < 0
                    || beyond * beyond < 4 * term.set(move).subtractLocal(slide).lengthSquared()) {
                Rotation.turn(colliders, pose + POSE_SIZE + POSE_ROTATION, normal);
                open(body, probe, collider, distance);
            }
        }
    }

    /** Sets the normal in the collider's space, and returns the signed distance of the probe's start. */
    private float distance(PackedBody body, int collider, int pose, boolean placed) {
        float[] colliders = body.conditions.colliders;
        if (colliders[collider + COLLIDER_HALF_SPACE] != 0) {
            normal.set(0, 1, 0);
            return local.y;
        }
        float radius = colliders[collider + COLLIDER_RADIUS];
        if (radius == 0 && (placed ? faceTowardCentre(body, collider, pose) : faceKept(body, collider, pose))) {
            // A probe that left this face sideways has not hit the side of the box.
            return isOverFace(colliders, collider) ? aboveFace(colliders, collider) : Float.MAX_VALUE;
        }
        beyondFaces(colliders, collider, local, term);
        normal.set(
                Math.copySign(Math.max(term.x, 0), local.x),
                Math.copySign(Math.max(term.y, 0), local.y),
                Math.copySign(Math.max(term.z, 0), local.z));
        // jME's length and distance work in doubles, which is slower.
        float outside = FastMath.sqrt(normal.lengthSquared());
        if (outside > 0) {
            normal.divideLocal(outside);
            return outside - radius;
        }
        return chooseFace(term, local) - radius;
    }

    /** A body put down a little into a thin floor belongs on the side where its centre is. */
    private boolean faceTowardCentre(PackedBody body, int collider, int pose) {
        float[] colliders = body.conditions.colliders;
        toLocal(colliders, pose, load(body.summary, SUMMARY_CENTRE, slide));
        return chooseFace(beyondFaces(colliders, collider, slide, term), slide) > 0 && isOverFace(colliders, collider);
    }

    /**
     * A probe stays with the face that it was on, or with one flush with it. The nearest face would let it out through
     * the back of a thin floor, and trip it on the seam between two tiles.
     */
    private boolean faceKept(PackedBody body, int collider, int pose) {
        float[] colliders = body.conditions.colliders;
        for (int at = 0; at < oldEnd; at += CONTACT_SIZE) {
            Rotation.unturn(colliders, pose + POSE_ROTATION, load(old, at + CONTACT_NORMAL, slide));
            if (chooseFace(term.set(Math.abs(slide.x), Math.abs(slide.y), Math.abs(slide.z)), slide) > 0.999f) {
                float gap = old[at + CONTACT_GAP] - old[at + CONTACT_SLACK],
                        tolerance = FLUSH * body.conditions.spacing;
                boolean same = old[at + CONTACT_SOURCE] == colliders[collider + COLLIDER_ID];
                if (gap < tolerance
                        && (same
                                || Math.abs(aboveFace(colliders, collider) - body.conditions.thickness - gap)
                                        < tolerance)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Points the normal along the axis with the highest score, to the side of a point, and returns that score. */
    private float chooseFace(Vector3f scores, Vector3f side) {
        int axis = scores.y >= scores.x && scores.y >= scores.z ? 1 : scores.x >= scores.z ? 0 : 2;
        normal.zero().set(axis, Math.copySign(1, side.get(axis)));
        return scores.get(axis);
    }

    private boolean isOverFace(float[] colliders, int collider) {
        beyondFaces(colliders, collider, local, term);
        return (term.x <= 0 || normal.x != 0) && (term.y <= 0 || normal.y != 0) && (term.z <= 0 || normal.z != 0);
    }

    private float aboveFace(float[] colliders, int collider) {
        return normal.dot(local) - Math.abs(normal.dot(load(colliders, collider + COLLIDER_HALF_EXTENTS, term)));
    }

    private static Vector3f beyondFaces(float[] colliders, int collider, Vector3f point, Vector3f store) {
        store.set(Math.abs(point.x), Math.abs(point.y), Math.abs(point.z));
        return addTo(store, -1, colliders, collider + COLLIDER_HALF_EXTENTS);
    }

    private static void toLocal(float[] colliders, int pose, Vector3f point) {
        Rotation.unturn(colliders, pose + POSE_ROTATION, addTo(point, -1, colliders, pose));
    }

    private void open(PackedBody body, int probe, int collider, float distance) {
        float[] colliders = body.conditions.colliders, contacts = body.probes.contacts;
        float source = colliders[collider + COLLIDER_ID], friction = colliders[collider + COLLIDER_FRICTION];
        float slack = -distance, load = 0;
        term.set(carry).subtractLocal(slide);
        float gap = distance + normal.dot(term);
        for (int at = 0; at < oldEnd; at += CONTACT_SIZE) {
            if (old[at + CONTACT_SOURCE] == source) {
                // Overlap that the last substep did not leave comes from a collider that jumped.
                float unexplained = old[at + CONTACT_GAP] - old[at + CONTACT_SLACK] - distance;
                slack = Math.min(slack, old[at + CONTACT_SLACK] + Math.max(0, unexplained));
                load = old[at + CONTACT_LOAD];
                addTo(term, 1, old, at + CONTACT_SLIP);
            }
        }
        // Hard contact keeps its last load as a multiplier, and so bears a steady one at no depth.
        slack = Math.max(0, slack - body.conditions.separation)
                - (body.conditions.hardContact ? load / stiffness(body, probe) : 0);
        int at = claimSlot(body.probes, probe, gap + slack);
        if (at >= 0) {
            store(contacts, at + CONTACT_NORMAL, normal);
            store(contacts, at + CONTACT_SLIP, term);
            contacts[at + CONTACT_GAP] = gap + slack;
            contacts[at + CONTACT_GRIP] = friction * load;
            contacts[at + CONTACT_NORMAL_STIFFNESS] = contacts[at + CONTACT_TANGENT_STIFFNESS] = stiffness(body, probe);
            contacts[at + CONTACT_REACH] = 0;
            contacts[at + CONTACT_FRICTION] = friction;
            contacts[at + CONTACT_SOURCE] = source;
            contacts[at + CONTACT_SLACK] = slack;
            contacts[at + CONTACT_RISE] = normal.dot(slide);
        }
    }

    /** Returns a free slot, or else that of the widest gap if it is wider than this one, or else -1. */
    private static int claimSlot(Probes probes, int probe, float gap) {
        if (probes.contactCounts[probe] < CONTACTS_PER_PROBE) {
            return Contact.at(probe, probes.contactCounts[probe]++);
        }
        int claimed = -1;
        float widest = gap;
        for (int slot = 0; slot < CONTACTS_PER_PROBE; slot++) {
            int at = Contact.at(probe, slot);
            if (probes.contacts[at + CONTACT_GAP] > widest) {
                widest = probes.contacts[at + CONTACT_GAP];
                claimed = at;
            }
        }
        return claimed;
    }

    private static float stiffness(PackedBody body, int probe) {
        if (body.probes.atVertices) {
            return Math.min(FIRMNESS * stiffnessOf(body, body.probes.vertices[4 * probe]), body.conditions.firmest);
        }
        return stiffnessAt(body, body.probes.vertices, 4 * probe, body.probes.weights, 4 * probe);
    }

    /** Returns the stiffness of a contact at a point. Its four vertices give way in series. */
    static float stiffnessAt(PackedBody body, int[] vertices, int firstVertex, float[] weights, int firstWeight) {
        float compliance = 0;
        for (int k = 0; k < 4; k++) {
            float weight = weights[firstWeight + k];
            compliance += weight * weight / stiffnessOf(body, vertices[firstVertex + k]);
        }
        return Math.min(FIRMNESS / compliance, body.conditions.firmest);
    }

    private static float stiffnessOf(PackedBody body, int v) {
        Moduli moduli = body.conditions.moduli;
        float[] diagonals = body.diagonals;
        return moduli.inertia() * diagonals[4 * v]
                + moduli.mu() * diagonals[4 * v + 1]
                + moduli.lambda() * diagonals[4 * v + 2]
                + moduli.viscosity() * diagonals[4 * v + 3];
    }
}
