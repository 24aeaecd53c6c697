// Pins, lines and planes, which take freedoms from a vertex; and boxes, tethers and springs, which pull on it.

INLINE int freedoms(const Body* b, int v) {
    int hold = b->hold_of[v];
    return hold < 0 ? FREE : (int)b->holds[HOLD_SIZE * hold + HOLD_KIND];
}

INLINE float4 axis_of(const Body* b, int v) { return load3(b->holds + HOLD_SIZE * b->hold_of[v] + HOLD_AXIS); }

// The part of a move or a force that a vertex is free to follow.
INLINE float4 project(const Body* b, int v, float4 vector) {
    int kind = freedoms(b, v);
    if (kind == FREE) {
        return vector;
    }
    float4 along = dot3(axis_of(b, v), vector) * axis_of(b, v);
    return kind == PIN ? (float4)0 : kind == LINE ? along : vector - along;
}

INLINE float4 travel_of(global const float* hold) { return load3(hold + HOLD_TO) - load3(hold + HOLD_FROM); }

// From a hold's target at a time, from 0 to 1 within the step, to the vertex's base.
INLINE float4 offset_from_target(const Body* b, global const float* hold, int v, float time) {
    return b->base[v] - load3(hold + HOLD_FROM) - time * travel_of(hold);
}

// Puts a held vertex's shift where its hold is.
INLINE float4 place_held(const Body* b, int v, float time, float4 shift) {
    float4 offset = offset_from_target(b, b->holds + HOLD_SIZE * b->hold_of[v], v, time);
    return project(b, v, shift + offset) - offset;
}

// The move that minimises a block along a line, in a plane, or freely.
INLINE float4 solve_within(int kind, float4 axis, Block block) {
    if (kind == LINE) {
        return dot3(axis, block.force) / dot3(axis, block_times(block, axis)) * axis;
    }
    float4 move = block_solve(block, block.force);
    if (kind == PLANE) {
        float4 give = block_solve(block, axis);
        move -= dot3(axis, move) / dot3(axis, give) * give;
    }
    return move;
}

INLINE float4 solve_held(const Body* b, int v, Block block) {
    int kind = freedoms(b, v);
    return solve_within(kind, kind == FREE ? (float4)0 : axis_of(b, v), block);
}

// A wall at a distance from a hold's target. `before` is the vertex's offset from that when the substep began,
// and `travel` is the target's move since.
INLINE void make_wall(const Body* b, global float* contact, float4 outward, float distance, float4 offset,
                      float4 before, float4 travel, float stiffness) {
    // A vertex far outside is drawn in slowly, not flung.
    float slack = at_least(dot3(outward, before) - distance - b->header->separation, 0);
    store3(contact + CONTACT_NORMAL, -outward);
    contact[CONTACT_GAP] = distance - dot3(outward, offset) + slack;
    contact[CONTACT_RISE] = -dot3(outward, travel);
    contact[CONTACT_NORMAL_STIFFNESS] = stiffness;
}

// Writes the contacts of a hold's probe, and returns how many. Those of lines and planes only guide the coarse step.
INLINE int make_hold_contacts(const Body* b, int probe, float stiffness, float time) {
    global const float* hold = b->holds + HOLD_SIZE * (probe - b->header->surface_probes);
    global float* contact = contact_at(b, probe, 0);
    int v = b->probe_vertices[4 * probe], kind = (int)hold[HOLD_KIND];
    float4 offset = offset_from_target(b, hold, v, time);
    for (int i = 0; i < CONTACTS_PER_PROBE * CONTACT_SIZE; i++) {
        contact[i] = 0;
    }
    float4 travel = travel_of(hold) / (float)b->schedule->substeps, before = offset - b->last_move[v] + travel;
    if (kind == BOX) {
        for (int k = 0; k < 3; k++) {
            float4 outward = unit(k) * copysign(1.0f, dot3(unit(k), offset + b->shift[v]));
            make_wall(b, contact + CONTACT_SIZE * k, outward, hold[HOLD_AXIS + k], offset, before, travel, stiffness);
        }
        return 3;
    }
    if (kind == TETHER) {
        float4 outward = offset + b->shift[v];
        outward /= sqrt(dot3(outward, outward) + TINY);
        make_wall(b, contact, outward, hold[HOLD_REACH], offset, before, travel, stiffness);
        outward = -load3(hold + HOLD_AXIS);
        make_wall(b, contact + CONTACT_SIZE, outward, hold[HOLD_BACKSTOP], offset, before, travel, stiffness);
        return 2;
    }
    float along = kind == LINE ? 0 : stiffness, across = kind == PLANE ? 0 : stiffness;
    if (kind == SPRING) {
        // A spring and a dashpot are one spring, to a point between the two that they pull toward.
        float spring = hold[HOLD_STIFFNESS], damper = hold[HOLD_DAMPER];
        along = across = spring + damper;
        float4 carried = travel * (1 - b->schedule->memory);
        offset = (spring * offset - damper * carried) / along;
    }
    float4 axis = load3(hold + HOLD_AXIS);
    store3(contact + CONTACT_NORMAL, axis);
    store3(contact + CONTACT_SLIP, offset);
    contact[CONTACT_GAP] = dot3(axis, offset);
    contact[CONTACT_GRIP] = across > 0 ? FLT_MAX : 0;
    contact[CONTACT_NORMAL_STIFFNESS] = along;
    contact[CONTACT_TANGENT_STIFFNESS] = across;
    contact[CONTACT_REACH] = FLT_MAX;
    return 1;
}
