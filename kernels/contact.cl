// The energy of the contacts at a probe.
//
// Along the normal, a contact is a spring that only pushes. Across it, friction is a spring to an anchor whose force is
// capped at the grip: the coefficient times the normal force of the substep before. So it holds without creeping.

INLINE global float* contact_at(const Body* b, int probe, int slot) {
    return b->contacts + CONTACT_SIZE * (CONTACTS_PER_PROBE * probe + slot);
}

// The value at a probe of a field over the vertices. A thin body's probes are each at a vertex.
INLINE float4 sample(const Body* b, int probe, global const float4* field) {
    global const int* v = b->probe_vertices + 4 * probe;
    global const float* w = b->probe_weights + 4 * probe;
    if (b->own_probes > 0) {
        return field[probe < b->own_probes ? probe : v[0]];
    }
    return w[0] * field[v[0]] + w[1] * field[v[1]] + w[2] * field[v[2]] + w[3] * field[v[3]];
}

// A vertex's places among the probes' vertices. Where the probes are just the vertices, no list need be read.
INLINE bool has_only_own_probes(const Body* b) { return b->own_probes > 0 && b->own_probes == b->probe_count; }
INLINE int first_place(const Body* b, int v) { return has_only_own_probes(b) ? v : b->probe_starts[v]; }
INLINE int place_at(const Body* b, int i) { return has_only_own_probes(b) ? 4 * i : b->probe_places[i]; }
INLINE float weight_at(const Body* b, int place) { return b->own_probes > 0 ? 1 : b->probe_weights[place]; }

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

#define RECORD(m, candidate) ((m)->records + RECORD_SIZE * (candidate))

// Adds a spot's share of the contacts between shells at a shift: see press.cl. One that was open when they were found
// closes as if all its corners came on as far. Left out, it would be entered freely, and gain energy from nothing.
INLINE void add_pressure(const Meetings* m, int spot, float4 shift, Block* sum) {
    global const float4* pressure = m->pressures + PRESSURE_SIZE * spot;
    add_block(sum, after_move(load_block(pressure), shift), 1);
    float4 move = shift - xyz(pressure[PRESSURE_SHIFT]);
    if (length3(move) <= pressure[PRESSURE_SHIFT].w) {
        return;
    }
    for (int i = m->spots[2 * spot + 1]; i < m->spots[2 * spot + 3]; i++) {
        int c = m->spot_places[i] / 4;
        float share = m->corner_inputs[INPUT_SIZE * c + INPUT_WEIGHTS + m->spot_places[i] % 4];
        for (int j = m->corner_starts[c]; j < m->live_ends[c]; j++) {
            global const float* record = RECORD(m, m->live[j] / 4);
            float weight = share * record[RECORD_WEIGHTS + m->live[j] % 4], spread = record[RECORD_SPREAD];
            float4 normal = copysign(1.0f, weight) * load3(record + CONTACT_NORMAL);
            float before = gap_of(record, load3(record + RECORD_MOVE)), gap = before + spread * dot3(normal, move);
            if (before >= record[CONTACT_REACH] && gap < 0) {
                float stiffness = fabs(weight) * record[CONTACT_NORMAL_STIFFNESS];
                sum->force -= stiffness * gap * normal;
                stiffen(sum, 0, stiffness * spread, normal);
                sum->energy += stiffness / spread * gap * gap / 2;
            }
        }
    }
}

// Adds to a vertex's block the contacts of its probes and its spot, as they would be after the given move of it.
INLINE void add_contacts_around(const Body* b, int v, float4 move, Block* sum) {
    if (b->touching[v] > 1) {
        add_pressure(&b->m, b->touching[v] / 2 - 1, b->shift[v] + move, sum);
    }
    for (int i = first_place(b, v); i < first_place(b, v + 1) && (b->touching[v] & 1); i++) {
        int place = place_at(b, i), probe = place / 4;
        if (b->contact_counts[probe] > 0) {
            float weight = weight_at(b, place);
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
