// The energy of the contacts at a probe.
//
// Along the normal, a contact is a spring that only pushes. Across it, friction is a spring to an anchor whose force is
// capped at the grip: the coefficient times the normal force of the substep before. So it holds without creeping.

INLINE global float* contact_at(const Body* b, int probe, int slot) {
    return b->contacts + CONTACT_SIZE * (CONTACTS_PER_PROBE * probe + slot);
}

// The value at a probe of a field over the vertices.
INLINE float4 sample(const Body* b, int probe, global const float4* field) {
    global const int* v = b->probe_vertices + 4 * probe;
    global const float* w = b->probe_weights + 4 * probe;
    return w[0] * field[v[0]] + w[1] * field[v[1]] + w[2] * field[v[2]] + w[3] * field[v[3]];
}

INLINE float gap_of(global const float* contact, float4 shift) {
    return contact[CONTACT_GAP] + dot3(load3(contact + CONTACT_NORMAL), shift);
}

INLINE float4 slip_of(global const float* contact, float4 shift) {
    float4 normal = load3(contact + CONTACT_NORMAL), slip = load3(contact + CONTACT_SLIP) + shift;
    return slip - dot3(normal, slip) * normal;
}

INLINE void add_contact(Block* block, global const float* contact, float4 shift) {
    float4 normal = load3(contact + CONTACT_NORMAL);
    float gap = gap_of(contact, shift);
    if (gap < contact[CONTACT_REACH]) {
        float stiffness = contact[CONTACT_NORMAL_STIFFNESS];
        block->force -= stiffness * gap * normal;
        stiffen(block, 0, stiffness, normal);
        block->energy += stiffness * gap * gap / 2;
    }
    float grip = contact[CONTACT_GRIP];
    if (grip > 0) {
        float4 slip = slip_of(contact, shift);
        float sticking = contact[CONTACT_TANGENT_STIFFNESS], distance = length3(slip);
        bool sliding = sticking * distance > grip;
        // While it slides, this parabola lies above the true energy, so a step on it cannot overshoot.
        float stiffness = sliding ? grip / distance : sticking;
        block->force -= stiffness * slip;
        stiffen(block, stiffness, -stiffness, normal);
        block->energy += sliding ? grip * (distance - grip / sticking / 2) : sticking * distance * distance / 2;
    }
}

// A probe's block at a shift.
INLINE Block respond(const Body* b, int probe, float4 shift) {
    Block block = empty_block();
    for (int slot = 0; slot < b->contact_counts[probe]; slot++) {
        add_contact(&block, contact_at(b, probe, slot), shift);
    }
    return block;
}

// Adds to a vertex's block the contacts of its probes and its spot, as they would be after the given move of it.
INLINE void add_contacts_around(const Body* b, int v, float4 move, Block* sum) {
    if (b->touching[v] > 1) {
        Block pressure = load_block(b->m.pressures + 4 * (b->touching[v] / 2 - 1));
        add_block(sum, after_move(pressure, b->shift[v] + move), 1);
    }
    for (int i = b->probe_starts[v]; i < b->probe_starts[v + 1] && (b->touching[v] & 1); i++) {
        int place = b->probe_places[i], probe = place / 4;
        if (b->contact_counts[probe] > 0) {
            float weight = b->probe_weights[place];
            add_block(sum, respond(b, probe, sample(b, probe, b->shift) + weight * move), weight);
        }
    }
}

// Records how a contact ended the substep, and returns its normal force. The anchor follows if it slipped.
INLINE float close_contact(global float* contact, float4 shift) {
    float gap = gap_of(contact, shift);
    float4 slip = slip_of(contact, shift);
    float pull = contact[CONTACT_TANGENT_STIFFNESS] * length3(slip), grip = contact[CONTACT_GRIP];
    store3(contact + CONTACT_SLIP, slip * (pull > grip ? grip / pull : 1));
    contact[CONTACT_GAP] = gap;
    return contact[CONTACT_LOAD] = at_least(-gap * contact[CONTACT_NORMAL_STIFFNESS], 0);
}
