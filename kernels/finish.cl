// Ends a substep: turns shifts into velocities, and keeps what the next one needs.

// Cloth and rope do not bounce. A vertex that presses on something takes on its move along the normal, and a history
// of always having had it: BDF2 would otherwise carry the impact on, and throw it back.
INLINE void absorb(const Body* b, int v, float4 normal, float rise) {
    b->velocity[v] += (rise / b->schedule->substep - dot3(normal, b->velocity[v])) * normal;
    b->last_move[v] += (rise - dot3(normal, b->last_move[v])) * normal;
    b->last_kick[v] -= dot3(normal, b->last_kick[v]) * normal;
}

INLINE void absorb_impacts(const Body* b, int v) {
    for (int i = first_place(b, v); i < first_place(b, v + 1); i++) {
        int probe = place_at(b, i) / 4;
        for (int slot = 0; slot < b->contact_counts[probe]; slot++) {
            global const float* contact = contact_at(b, probe, slot);
            if (contact[CONTACT_REACH] == 0 && gap_of(contact, b->shift[v]) < 0) {
                absorb(b, v, load3(contact + CONTACT_NORMAL), contact[CONTACT_RISE]);
            }
        }
    }
}

// Adds up, for the game, what each collider has given in the step.
INLINE void count_touches(const Body* b, int substep) {
    int size = COLLIDER_POSES + POSE_SIZE * (b->schedule->substeps + 1);
    for (int i = 0; i < (b->header->listening ? b->header->collider_count : 0); i++) {
        float8 sums = 0;
        FOR_EACH(probe, b->header->surface_probes) {
            for (int slot = 0; slot < b->contact_counts[probe]; slot++) {
                global const float* contact = contact_at(b, probe, slot);
                bool from_it = contact[CONTACT_SOURCE] == b->colliders[size * i + COLLIDER_ID];
                float load = from_it ? contact[CONTACT_LOAD] : 0;
                float4 force = load * load3(contact + CONTACT_NORMAL) -
                               contact[CONTACT_TANGENT_STIFFNESS] * load3(contact + CONTACT_SLIP);
                sums += load > 0 ? (float8)(force.xyz, load, load * sample(b, probe, b->position)) : (float8)0;
            }
        }
        sums = b->schedule->substep * team_sum16(b, ((float16)(sums, (float8)0))).lo;
        if (RANK == 0) {
            vstore8(substep == 0 ? sums : sums + vload8(i, b->touches), i, b->touches);
        }
    }
}

INLINE void find_velocities(const Body* b, Cue cue) {
    float rate = 1 / effective_substep(b);
    FOR_VERTICES(v, b) {
        float4 velocity = rate * b->shift[v];
        b->last_kick[v] = velocity - b->velocity[v];
        b->velocity[v] = velocity;
        b->last_move[v] += b->shift[v];
        if (b->own_probes > 0 && (b->touching[v] & 1)) {
            absorb_impacts(b, v);
        }
    }
}

// Sums their loads, and the most that their friction can give.
INLINE float4 close_contacts(const Body* b, Cue cue) {
    float load = 0, grip = 0;
    FOR_PROBES(probe, b, b->header->surface_probes) {
        for (int slot = 0; slot < b->contact_counts[probe]; slot++) {
            global float* contact = contact_at(b, probe, slot);
            float force = close_contact(contact, sample(b, probe, b->shift));
            load += force;
            grip += force * contact[CONTACT_FRICTION];
        }
    }
    FOR_CORNERS(c, b) {
        for (int i = b->m.corner_starts[c]; i < b->m.live_ends[c]; i++) {
            global const float* record = RECORD(&b->m, b->m.live[i] / 4);
            float force = fabs(record[RECORD_WEIGHTS + b->m.live[i] % 4]) * record[CONTACT_LOAD];
            load += force;
            grip += force * record[CONTACT_FRICTION];
        }
    }
    return (float4)(load, grip, 0, 0);
}

INLINE void finish(const Body* b, Cue cue) {
    share_find_velocities(b, cue);
    team_sync();
    float4 sums = share_close_contacts(b, cue);
    dent(b, cue.substep);
    count_touches(b, cue.substep);
    float load = team_sum(b, sums.x), grip = team_sum(b, sums.y);
    if (RANK == 0) {
        b->summary[SUMMARY_LOAD] = load;
        b->summary[SUMMARY_GRIP] = grip;
        b->summary[SUMMARY_AIRBORNE] = load > 0 ? 0 : b->summary[SUMMARY_AIRBORNE] + b->schedule->substep;
    }
}
