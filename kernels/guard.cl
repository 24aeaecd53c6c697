// Chooses how much of the coarse step to take, so that the true energy falls.
//
// At a length s of the step, each tet's J is a cubic in s, so all the Neo-Hookean energy is a polynomial of degree
// six. Its first-order term is the coarse solve's own slope; one pass over the elements gives the others.

// The lengths that are tried, beside 0.
#define LENGTHS ((float4)(1, 0.5f, 0.2f, 0.05f))

// The coefficient of s^2 from inertia, springs and dashpots.
INLINE float quadratic_part(const Body* b) {
    float inertia = 0;
    FOR_VERTICES(v, b) {
        inertia += b->aim[v].w * dot3(b->step[v], b->step[v]);
    }
    real edges = 0;
    FOR_LANES(packet, lane, b) {
        Vec x = load_own(b->position, packet, lane).v, step = load_own(b->step, packet, lane).v;
        for (int row = packet[PACKET_EDGE_START]; row < packet[PACKET_EDGE_END]; row++) {
            global const int* other = b->edge_vertices + PACKET * row + lane;
            read_ahead(other, 1);
            read_ahead(b->edge_weights + 2 * PACKET * row, 2);
            Vec d = vec_sub(gather(b->step, other), step);
            edges += b->mu * load_real(b->edge_weights + 2 * PACKET * row + lane) * vec_dot(d, d);
            if (b->viscosity > 0) {
                Vec e = vec_sub(gather(b->position, other), x);
                real along = vec_dot(e, d), dashpot = load_real(b->edge_weights + 2 * PACKET * row + PACKET + lane);
                edges += b->viscosity * dashpot * along * along / (vec_dot(e, e) + TINY);
            }
        }
    }
    // Each edge was met from both ends.
    return inertia / 2 + sum_lanes(edges) / 4;
}

// The other laws are no polynomials. A cubic is fitted to their slopes at 0, 1/2 and 1, which round less than energies.
INLINE float8 fitted_part(const Body* b) {
    real second = 0, third = 0;
    FOR_SLICE(i, 0, b->header->element_rows * (PACKET / LANES), b) {
        int row = i * LANES / PACKET, lane = i * LANES % PACKET;
        global const int* corners = b->tet_corners + 4 * PACKET * row + lane;
        global const float* tet = b->whole_tets + TET_SIZE * PACKET * row + lane;
        Mat f = deformation(edges_of(b->position, corners), tet), change = deformation(edges_of(b->step, corners), tet);
        real slopes[3];
        for (int k = 0; k < 3; k++) {
            slopes[k] = volume_of(tet) * stress_power(b, mat_mad(0.5f * k, change, f), change);
        }
        real middle = slopes[1] - slopes[0], end = slopes[2] - slopes[0];
        second += 2 * middle - end / 2;
        third += (2 * end - 4 * middle) / 3;
    }
    return (float8)(0, 0, sum_lanes(second), sum_lanes(third), 0, 0, 0, 0);
}

// The Neo-Hookean volume terms' coefficients, by power of s.
INLINE float8 volume_part(const Body* b) {
    real second = 0, third = 0, fourth = 0, fifth = 0, sixth = 0;
    FOR_SLICE(i, 0, b->header->element_rows * (PACKET / LANES), b) {
        int row = i * LANES / PACKET, lane = i * LANES % PACKET;
        global const int* corners = b->tet_corners + 4 * PACKET * row + lane;
        read_ahead(corners, 4);
        read_ahead(b->tet_weights + 2 * PACKET * row, 2);
        Mat e = edges_of(b->position, corners), d = edges_of(b->step, corners);
        // (e.y + s d.y) x (e.z + s d.z) = n0 + s n1 + s^2 n2
        Vec n0 = vec_cross(e.y, e.z), n1 = vec_add(vec_cross(d.y, e.z), vec_cross(e.y, d.z));
        Vec n2 = vec_cross(d.y, d.z);
        real over_rest = load_real(b->tet_weights + 2 * PACKET * row + lane);
        real volume = load_real(b->tet_weights + 2 * PACKET * row + PACKET + lane);
        real j0 = over_rest * vec_dot(e.x, n0), j1 = over_rest * (vec_dot(d.x, n0) + vec_dot(e.x, n1));
        real j2 = over_rest * (vec_dot(d.x, n1) + vec_dot(e.x, n2)), j3 = over_rest * vec_dot(d.x, n2);
        real pressure = volume * (b->lambda * (j0 - 1) - b->mu), stiffness = volume * b->lambda;
        second += pressure * j2 + stiffness * j1 * j1 / 2;
        third += pressure * j3 + stiffness * j1 * j2;
        fourth += stiffness * (j2 * j2 / 2 + j1 * j3);
        fifth += stiffness * j2 * j3;
        sixth += stiffness * j3 * j3 / 2;
    }
    return (float8)(0, 0, sum_lanes(second), sum_lanes(third), sum_lanes(fourth), sum_lanes(fifth),
                    sum_lanes(sixth), 0);
}

// A contact's change of energy at each length, less the first-order part that the slope already has.
INLINE float4 contact_change(global const float* contact, float4 shift, float4 step) {
    Block now = empty_block();
    add_contact(&now, contact, shift);
    float4 changes = LENGTHS * dot3(now.force, step) - now.energy;
#pragma unroll
    for (int i = 0; i < 4; i++) {
        Block then = empty_block();
        float4 pick = (float4)(i == 0, i == 1, i == 2, i == 3);
        add_contact(&then, contact, shift + dot4(pick, LENGTHS) * step);
        changes += then.energy * pick;
    }
    return changes;
}

// This member's share of the change of the contacts between shells.
INLINE float4 meeting_changes(const Island* island, Cue cue) {
    const Meetings* m = &island->m;
    float4 changes = 0;
    FOR_WATCHES(w, island) {
        FOR_CONTACTS(candidate, m, w) {
            global const float* record = RECORD(m, candidate);
            changes += contact_change(record, load3(record + RECORD_MOVE), relative_move(m, candidate));
        }
    }
    return changes;
}

INLINE float4 solid_changes(const Body* b, Cue cue) {
    float4 s = LENGTHS;
    float8 c = needs_whole_tets(b) ? fitted_part(b) : volume_part(b);
    float4 changes = s * s * (c.s2 + quadratic_part(b) + s * (c.s3 + s * (c.s4 + s * (c.s5 + s * c.s6))));
    FOR_PROBES(probe, b, b->probe_count) {
        for (int slot = 0; slot < b->contact_counts[probe]; slot++) {
            float4 shift = sample(b, probe, b->shift), step = sample(b, probe, b->step);
            changes += contact_change(contact_at(b, probe, slot), shift, step);
        }
    }
    return changes;
}

// The same, of all else in a body. Only a solid's energy differs much from its level's quadratic.
INLINE float4 body_changes(const Body* b, Cue cue) {
    if (b->level == SOLID_LEVEL) {
        return share_solid_changes(b, cue);
    }
    float curvature = 0;
    FOR_EACH(node, b->node_count) { curvature += dot3(SOLUTION(b)[node], LOADED(b)[node]); }
    FOR_CORNERS(c, b) {
        global const float4* corner = CORNER(&b->m, c);
        curvature -= dot3(corner[CORNER_MOVE], block_times(load_block(corner + CORNER_BLOCK), corner[CORNER_MOVE]));
    }
    return LENGTHS * LENGTHS * curvature / 2;
}

INLINE float best_length(float4 energy) {
    float4 s = LENGTHS;
    float lowest = fmin(fmin(energy.x, energy.y), fmin(energy.z, energy.w));
    return !(lowest < 0) ? 0 : lowest == energy.x ? s.x : lowest == energy.y ? s.y : lowest == energy.z ? s.z : s.w;
}
