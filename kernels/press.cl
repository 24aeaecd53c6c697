// The forces of the contacts between shells. Meetings, on the host, says what corners, watches and spots are.
//
// Such a contact joins vertices of any colours, in two bodies or in one. So all are found at once, between sweeps, and
// each vertex reads its share from a buffer, with a stiffness that bounds them all moving together:
//     (sum of w_i d_i)^2  <=  (sum of |w_i|) (sum of |w_i| d_i^2).
// The coarse steps, which move all the bodies of an island at once, use the true stiffness.

// In cells: a sweep does not move a vertex this far.
#define NEAR 0.25f

#define CORNER(m, c) ((m)->corners + CORNER_SIZE * (c))
#define FOR_CORNERS(c, b) FOR_SLICE(c, (b)->header->first_corner, (b)->header->end_corner, b)
#define FOR_WATCHES(w, island) FOR_SLICE(w, (island)->first_watch, (island)->end_watch, island)

// Each of a watch's candidates that is a contact.
#define FOR_CONTACTS(candidate, m, w)                                   \
    for (int candidate = (m)->watches[WATCH_SIZE * (w) + WATCH_FIRST];  \
         candidate < (m)->watches[WATCH_SIZE * (w + 1) + WATCH_FIRST];  \
         candidate++)                                                   \
        if ((m)->states[candidate] == CHOSEN)

INLINE float4 sample_corner(const Body* b, int c, global const float4* field) {
    return blend(field, b->m.corner_vertices + 4 * c, b->m.corner_inputs + INPUT_SIZE * c + INPUT_WEIGHTS, 0, 4);
}

INLINE float lever_of(const Meetings* m, int c) { return m->corner_inputs[INPUT_SIZE * c + INPUT_LEVER]; }

INLINE global float4* contact_block(const Meetings* m, int candidate) {
    return (global float4*)(RECORD(m, candidate) + RECORD_BLOCK);
}

// How far one side of a contact moves over the other. A round corner touches a lever's length from where it is.
INLINE float4 relative_move(const Meetings* m, int candidate) {
    global const float* record = RECORD(m, candidate);
    float4 move = 0, roll = 0;
    for (int k = 0; k < 4; k++) {
        global const float4* corner = CORNER(m, m->candidates[4 * candidate + k]);
        move += record[RECORD_WEIGHTS + k] * corner[CORNER_MOVE];
        roll += fabs(record[RECORD_WEIGHTS + k]) * corner[CORNER_ROLL];
    }
    return move + cross3(load3(record + CONTACT_NORMAL), roll);
}

// Tells the corners how far they have come in this substep.
INLINE void publish_moves(const Body* b, Cue cue) {
    float4 twist = 0;
    if (b->header->rigid) {
        Rigid rigid = fit_rigid(b, sum_field(b, b->shift, 1, b->last_move), reference_of(b->shift, 1, b->last_move));
        twist = block_solve(rigid.inertia, rigid.inertia.force);
    }
    FOR_CORNERS(c, b) {
        global float4* corner = CORNER(&b->m, c);
        corner[CORNER_MOVE] = sample_corner(b, c, b->shift) + sample_corner(b, c, b->last_move);
        corner[CORNER_PLACE] = xyz(corner[CORNER_START]) + corner[CORNER_MOVE];
        corner[CORNER_ROLL] = lever_of(&b->m, c) * twist;
    }
}

// Adds up the forces of a corner's contacts.
INLINE void gather_force(const Meetings* m, int c) {
    float4 force = 0, torque = 0;
    float lever = lever_of(m, c);
    for (int i = m->corner_starts[c]; i < m->live_ends[c]; i++) {
        global const float* record = RECORD(m, m->live[i] / 4);
        float weight = record[RECORD_WEIGHTS + m->live[i] % 4];
        force += weight * load4(record + RECORD_BLOCK);
        if (lever > 0) {
            torque += lever * fabs(weight) * cross3(load4(record + RECORD_BLOCK), load3(record + CONTACT_NORMAL));
        }
    }
    CORNER(m, c)[CORNER_TORQUE] = torque;
    CORNER(m, c)[CORNER_BLOCK] = force;
}

INLINE void gather_stiffness(const Body* b, int c) {
    const Meetings* m = &b->m;
    float4 x = 0, y = 0, z = 0;
    float clearance = FLT_MAX;
    for (int i = m->corner_starts[c]; i < m->live_ends[c]; i++) {
        global const float* record = RECORD(m, m->live[i] / 4);
        global const float4* block = contact_block(m, m->live[i] / 4);
        float share = fabs(record[RECORD_WEIGHTS + m->live[i] % 4]) * (b->header->rigid ? 1 : record[RECORD_SPREAD]);
        x += share * block[1];
        y += share * block[2];
        z += share * block[3];
        float gap = gap_of(record, load3(record + RECORD_MOVE));
        clearance = gap >= record[CONTACT_REACH] ? fmin(clearance, gap / record[RECORD_SPREAD]) : clearance;
    }
    CORNER(m, c)[CORNER_CARRY].w = clearance;
    CORNER(m, c)[CORNER_BLOCK + 1] = x;
    CORNER(m, c)[CORNER_BLOCK + 2] = y;
    CORNER(m, c)[CORNER_BLOCK + 3] = z;
}

// Keeps a vertex's block, with the force that it would have at no shift, and marks the vertex if there is one.
INLINE void gather_spot(const Body* b, int spot) {
    const Meetings* m = &b->m;
    Block sum = empty_block();
    float clearance = FLT_MAX;
    for (int i = m->spots[2 * spot + 1]; i < m->spots[2 * spot + 3]; i++) {
        int c = m->spot_places[i] / 4;
        float weight = m->corner_inputs[INPUT_SIZE * c + INPUT_WEIGHTS + m->spot_places[i] % 4];
        Block block = load_block(CORNER(m, c) + CORNER_BLOCK);
        sum.force += weight * block.force;
        sum.x += fabs(weight) * block.x;
        sum.y += fabs(weight) * block.y;
        sum.z += fabs(weight) * block.z;
        clearance = fmin(clearance, CORNER(m, c)[CORNER_CARRY].w);
    }
    int v = m->spots[2 * spot];
    sum.force += block_times(sum, b->shift[v]);
    store_block(m->pressures + PRESSURE_SIZE * spot, sum);
    m->pressures[PRESSURE_SIZE * spot + PRESSURE_SHIFT] = (float4)(b->shift[v].xyz, clearance);
    bool near = sum.x.x + sum.y.y + sum.z.z > 0 || clearance < b->header->spacing * NEAR;
    b->touching[v] = (b->touching[v] & 1) | (near ? 2 * (spot + 1) : 0);
}

// The force on a marked vertex from its corners.
INLINE float4 spot_force(const Body* b, int v) {
    const Meetings* m = &b->m;
    int spot = b->touching[v] / 2 - 1;
    float4 force = 0;
    for (int i = m->spots[2 * spot + 1]; i < m->spots[2 * spot + 3]; i++) {
        int c = m->spot_places[i] / 4;
        force += m->corner_inputs[INPUT_SIZE * c + INPUT_WEIGHTS + m->spot_places[i] % 4] * CORNER(m, c)[CORNER_BLOCK];
    }
    return force;
}

INLINE void publish(const Body* b, Cue cue) { share_publish_moves(b, cue); }

INLINE void find_blocks(const Island* island, Cue cue) {
    const Meetings* m = &island->m;
    FOR_WATCHES(w, island) {
        FOR_CONTACTS(candidate, m, w) {
            float4 move = relative_move(m, candidate);
            Block block = empty_block();
            add_contact(&block, RECORD(m, candidate), move);
            store3(RECORD(m, candidate) + RECORD_MOVE, move);
            store_block(contact_block(m, candidate), block);
        }
    }
}

INLINE void gather_corners(const Body* b, Cue cue) {
    FOR_CORNERS(c, b) {
        gather_force(&b->m, c);
        gather_stiffness(b, c);
    }
}

INLINE void gather_spots(const Body* b, Cue cue) {
    FOR_SLICE(spot, b->header->first_spot, b->header->end_spot, b) { gather_spot(b, spot); }
}

INLINE void gather_pressures(const Body* b, Cue cue) {
    team_sync();
    share_gather_corners(b, cue);
    team_sync();
    share_gather_spots(b, cue);
}

INLINE void press(const Island* island, Cue cue) {
    share_publish(island, cue);
    team_sync();
    share_find_blocks(island, cue);
    share_gather_pressures(island, cue);
}

INLINE void resist_at_contacts(const Island* island, Cue cue) {
    const Meetings* m = &island->m;
    FOR_WATCHES(w, island) {
        FOR_CONTACTS(candidate, m, w) {
            Block block = load_block(contact_block(m, candidate));
            bool stiff = block.x.x + block.y.y + block.z.z > 0;
            contact_block(m, candidate)[0] = stiff ? block_times(block, relative_move(m, candidate)) : (float4)0;
        }
    }
}

INLINE void gather_resistance(const Island* island, Cue cue) {
    FOR_SLICE(c, island->first_corner, island->first_scenery, island) { gather_force(&island->m, c); }
}

// Given a move of every corner, leaves on each the contacts' stiffness times that.
INLINE void resist(const Island* island, Cue cue) {
    team_sync();
    share_resist_at_contacts(island, cue);
    team_sync();
    share_gather_resistance(island, cue);
    team_sync();
}
