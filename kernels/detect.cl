// The narrow phase: gives each probe a contact with every collider that it might reach in this substep.
//
// A contact's plane is found from where the probe starts the substep, so no speed carries it through a collider.

// A contact is this many times as stiff as the body is at its probe.
#define FIRMNESS 4.0f
// In cells: how near a probe must come for a contact to stand ready.
#define MARGIN 0.1f
// In cells: how nearly two faces must lie in one plane to count as one floor.
#define FLUSH 0.02f

// What is kept of a probe's contact from the substep before.
typedef struct {
    float4 normal, slip;
    float gap, slack, load, source;
} OldContact;

// A collider's normal in its own space, and a point's signed distance along it.
typedef struct {
    float4 normal;
    float distance;
} Nearest;

// The stiffness of a contact at a point. Its four vertices give way in series.
INLINE float stiffness_at(const Body* b, global const int* vertices, global const float* weights) {
    float4 moduli = (float4)(b->inertia, b->mu, b->lambda, b->viscosity);
    float compliance = 0;
    for (int k = 0; k < 4; k++) {
        compliance += weights[k] * weights[k] / dot4(moduli, b->diagonals[vertices[k]]);
    }
    return fmin(FIRMNESS / compliance, b->header->firmest);
}

INLINE float probe_stiffness(const Body* b, int probe) {
    if (probe < b->own_probes) {
        float4 moduli = (float4)(b->inertia, b->mu, b->lambda, b->viscosity);
        return fmin(FIRMNESS * dot4(moduli, b->diagonals[probe]), b->header->firmest);
    }
    return stiffness_at(b, b->probe_vertices + 4 * probe, b->probe_weights + 4 * probe);
}

INLINE float4 to_local(global const float* pose, float4 point) {
    return unturn(load4(pose + POSE_ROTATION), point - load3(pose));
}

INLINE float4 beyond_faces(global const float* collider, float4 point) {
    return fabs(point) - load3(collider + COLLIDER_HALF_EXTENTS);
}

// The normal along the axis with the highest score, to the side of a point, and that score.
INLINE Nearest choose_face(float4 scores, float4 side) {
    float4 axis = unit(scores.y >= scores.x && scores.y >= scores.z ? 1 : scores.x >= scores.z ? 0 : 2);
    Nearest face = {axis * copysign(1.0f, dot3(axis, side)), dot3(axis, scores)};
    return face;
}

INLINE bool is_over_face(global const float* collider, float4 point, float4 normal) {
    float4 beyond = beyond_faces(collider, point);
    return (beyond.x <= 0 || normal.x != 0) && (beyond.y <= 0 || normal.y != 0) && (beyond.z <= 0 || normal.z != 0);
}

INLINE float above_face(global const float* collider, float4 point, float4 normal) {
    return dot3(normal, point) - fabs(dot3(normal, load3(collider + COLLIDER_HALF_EXTENTS)));
}

// A body put down a little into a thin floor belongs on the side where its centre is. Returns 0 for no face.
INLINE float4 face_toward_centre(const Body* b, global const float* collider, global const float* pose, float4 point) {
    float4 centre = to_local(pose, load3(b->summary + SUMMARY_CENTRE));
    Nearest face = choose_face(beyond_faces(collider, centre), centre);
    return face.distance > 0 && is_over_face(collider, point, face.normal) ? face.normal : (float4)0;
}

// A probe stays with the face that it was on, or with one flush with it. The nearest face would let it out through
// the back of a thin floor, and trip it on the seam between two tiles. Returns 0 for no face.
INLINE float4 face_kept(const Body* b, global const float* collider, global const float* pose, float4 point,
                        const OldContact* old, int old_count) {
    float tolerance = FLUSH * b->header->spacing;
    for (int i = 0; i < old_count; i++) {
        float4 normal = unturn(load4(pose + POSE_ROTATION), old[i].normal);
        Nearest face = choose_face(fabs(normal), normal);
        bool flush = fabs(above_face(collider, point, face.normal) - b->header->thickness - old[i].gap) < tolerance;
        if (face.distance > 0.999f && old[i].gap < tolerance && (old[i].source == collider[COLLIDER_ID] || flush)) {
            return face.normal;
        }
    }
    return 0;
}

INLINE Nearest nearest_on(const Body* b, global const float* collider, global const float* pose, float4 point,
                          bool placed, const OldContact* old, int old_count) {
    Nearest nearest = {unit(1), point.y};
    if (collider[COLLIDER_HALF_SPACE] != 0) {
        return nearest;
    }
    float radius = collider[COLLIDER_RADIUS];
    if (radius == 0 && (placed || old_count > 0)) {
        nearest.normal =
            placed ? face_toward_centre(b, collider, pose, point) : face_kept(b, collider, pose, point, old, old_count);
        if (dot3(nearest.normal, nearest.normal) > 0) {
            // A probe that left this face sideways has not hit the side of the box.
            bool over = is_over_face(collider, point, nearest.normal);
            nearest.distance = over ? above_face(collider, point, nearest.normal) : FLT_MAX;
            return nearest;
        }
    }
    float4 beyond = beyond_faces(collider, point), outward = copysign(max(beyond, 0.0f), point);
    nearest.distance = length3(outward);
    if (nearest.distance > 0) {
        nearest.normal = outward / nearest.distance;
    } else {
        nearest = choose_face(beyond, point);
    }
    nearest.distance -= radius;
    return nearest;
}

// A free slot, or else that of the widest gap if it is wider than this one, or else -1.
INLINE int claim_slot(const Body* b, int probe, float gap) {
    if (b->contact_counts[probe] < CONTACTS_PER_PROBE) {
        return b->contact_counts[probe]++;
    }
    int claimed = -1;
    for (int slot = 0; slot < CONTACTS_PER_PROBE; slot++) {
        if (contact_at(b, probe, slot)[CONTACT_GAP] > gap) {
            gap = contact_at(b, probe, slot)[CONTACT_GAP];
            claimed = slot;
        }
    }
    return claimed;
}

// `slip` is how far the probe moves over the collider at no shift.
INLINE void open_contact(const Body* b, int probe, global const float* collider, float4 normal, float distance,
                         float4 slip, const OldContact* old, int old_count) {
    float gap = distance + dot3(normal, slip), slack = -distance, load = 0;
    for (int i = 0; i < old_count; i++) {
        if (old[i].source == collider[COLLIDER_ID]) {
            // Overlap that the last substep did not leave comes from a collider that jumped.
            slack = fmin(slack, old[i].slack + at_least(old[i].gap - distance, 0));
            load = old[i].load;
            slip += old[i].slip;
        }
    }
    // Hard contact keeps its last load as a multiplier, and so bears a steady one at no depth.
    slack = at_least(slack - b->header->separation, 0);
    slack -= b->header->hard_contact ? load / probe_stiffness(b, probe) : 0;
    int slot = claim_slot(b, probe, gap + slack);
    if (slot >= 0) {
        global float* contact = contact_at(b, probe, slot);
        store3(contact + CONTACT_NORMAL, normal);
        store3(contact + CONTACT_SLIP, slip);
        contact[CONTACT_GAP] = gap + slack;
        contact[CONTACT_GRIP] = collider[COLLIDER_FRICTION] * load;
        contact[CONTACT_NORMAL_STIFFNESS] = contact[CONTACT_TANGENT_STIFFNESS] = probe_stiffness(b, probe);
        contact[CONTACT_REACH] = 0;
        contact[CONTACT_FRICTION] = collider[COLLIDER_FRICTION];
        contact[CONTACT_SOURCE] = collider[COLLIDER_ID];
        contact[CONTACT_SLACK] = slack;
        contact[CONTACT_RISE] = dot3(normal, sample(b, probe, b->last_move)) - gap + distance;
    }
}

INLINE void collide(const Body* b, int probe, int substep) {
    bool placed = b->header->placed && substep == 0;
    int old_count = placed ? 0 : b->contact_counts[probe];
    b->contact_counts[probe] = 0;
    OldContact old[CONTACTS_PER_PROBE];
    for (int i = 0; i < old_count; i++) {
        global const float* contact = contact_at(b, probe, i);
        OldContact kept = {load3(contact + CONTACT_NORMAL), load3(contact + CONTACT_SLIP),
                           contact[CONTACT_GAP] - contact[CONTACT_SLACK], contact[CONTACT_SLACK],
                           contact[CONTACT_LOAD], contact[CONTACT_SOURCE]};
        old[i] = kept;
    }
    float4 carry = sample(b, probe, b->last_move);
    float4 start = sample(b, probe, b->base) - carry, move = sample(b, probe, b->shift) + carry;

    int size = COLLIDER_POSES + POSE_SIZE * (b->schedule->substeps + 1);
    for (int i = 0; i < b->header->collider_count; i++) {
        global const float* collider = b->colliders + size * i;
        global const float* pose = collider + COLLIDER_POSES + POSE_SIZE * substep;
        float travel = dot3(fabs(move - load3(pose + POSE_SIZE) + load3(pose)), (float4)1);
        float reach = pose[POSE_BOUND] + b->header->thickness + MARGIN * b->header->spacing + 2 * travel;
        if (dot3(start - load3(pose), start - load3(pose)) > reach * reach) {
            continue;
        }
        float4 point = to_local(pose, start), rotation = load4(pose + POSE_SIZE + POSE_ROTATION);
        Nearest nearest = nearest_on(b, collider, pose, point, placed, old, old_count);
        nearest.distance -= b->header->thickness;
        float4 slide = collider[COLLIDER_MOVING] != 0 ? turn(rotation, point) + load3(pose + POSE_SIZE) - start : 0;
        if (nearest.distance < MARGIN * b->header->spacing + 2 * length3(move - slide)) {
            open_contact(b, probe, collider, turn(rotation, nearest.normal), nearest.distance, carry - slide, old,
                         old_count);
        }
    }
}

// Whether a vertex can have no contacts but those of the probe with its own number.
INLINE bool marks_itself(const Body* b) {
    return b->probe_count == b->header->surface_probes && (b->thin->present || b->header->collider_count == 0);
}

INLINE void collide_probes(const Body* b, Cue cue) {
    bool alone = b->header->collider_count == 0;
    if (alone) {
        FOR_PROBES(probe, b, b->header->surface_probes) { b->contact_counts[probe] = 0; }
    } else {
        FOR_PROBES(probe, b, b->header->surface_probes) { collide(b, probe, cue.substep); }
    }
    FOR_SLICE(probe, b->header->surface_probes, b->probe_count, b) {
        float time = (cue.substep + 1.0f) / b->schedule->substeps;
        b->contact_counts[probe] = make_hold_contacts(b, probe, probe_stiffness(b, probe), time);
    }
    if (marks_itself(b)) {
        FOR_VERTICES(v, b) { b->touching[v] = !alone && b->contact_counts[v] > 0; }
    }
}

INLINE void mark_touching(const Body* b, Cue cue) {
    FOR_VERTICES(v, b) {
        int count = 0;
        for (int i = b->probe_starts[v]; i < b->probe_starts[v + 1]; i++) {
            count += b->contact_counts[b->probe_places[i] / 4];
        }
        b->touching[v] = count > 0;
    }
}

INLINE void detect(const Body* b, Cue cue) {
    share_collide_probes(b, cue);
    team_sync();
    if (!marks_itself(b)) {
        share_mark_touching(b, cue);
    }
}

INLINE void begin_substep(const Body* b, Cue cue) {
    predict(b, cue);
    detect(b, cue);
    blow(b, cue);
}
