// A solid's coarse level: one more block of the descent, whose unknowns z are the moves of the coarse nodes.
//
// The vertices move by R P z, with P the nodes' weights and R each vertex's rotation. Turning changes no elastic
// energy, so the Hessian in z is close to M, the one at rest, which the host factors once as M^-1 = W^T W.

// A column of a block of W. Its w is the next number in the array, and must be ignored.
INLINE float4 factor_column(const Body* b, int row, int column, int k) {
    return vload4(0, b->factor + 9 * (row * (row + 1) / 2 + column) + 3 * k);
}

// Sets work = W residual.
INLINE void begin_coarse(const Body* b) {
    FOR_EACH(row, b->node_count) {
        float4 x = 0, y = 0, z = 0;
        for (int column = 0; column <= row; column++) {
            float4 in = RESIDUAL(b)[column];
            x += factor_column(b, row, column, 0) * in.x;
            y += factor_column(b, row, column, 1) * in.y;
            z += factor_column(b, row, column, 2) * in.z;
        }
        WORK(b)[row] = x + y + z;
    }
}

// Sets preconditioned = W^T work.
INLINE void end_coarse(const Body* b) {
    FOR_EACH(column, b->node_count) {
        float4 x = 0, y = 0, z = 0;
        for (int row = column; row < b->node_count; row++) {
            x += factor_column(b, row, column, 0) * WORK(b)[row];
            y += factor_column(b, row, column, 1) * WORK(b)[row];
            z += factor_column(b, row, column, 2) * WORK(b)[row];
        }
        PRECONDITIONED(b)[column] = (float4)(x.x + x.y + x.z, y.x + y.y + y.z, z.x + z.y + z.z, 0);
    }
}

// Keeps the stiffness of each probe's contacts, and sums its traces.
INLINE float keep_stiffnesses(const Body* b, Cue cue) {
    float stiffness = 0;
    FOR_PROBES(probe, b, b->probe_count) {
        if (b->contact_counts[probe] > 0) {
            Block block = respond(b, probe, sample(b, probe, b->shift));
            b->probe_blocks[4 * probe] = block.x;
            b->probe_blocks[4 * probe + 1] = block.y;
            b->probe_blocks[4 * probe + 2] = block.z;
            stiffness += block.x.x + block.y.y + block.z.z;
        }
    }
    return stiffness;
}

// Marks the nodes that any contact reaches, and returns whether the probes have some.
INLINE bool linearise(const Body* b, Cue cue) {
    bool any_contact = team_sum(b, share_keep_stiffnesses(b, cue)) > 0;
    FOR_EACH(node, any_contact || b->header->first_corner < b->header->end_corner ? b->node_count : 0) {
        int touching = 0;
        for (int i = b->support_starts[node]; i < b->support_starts[node + 1] && !touching; i++) {
            touching = b->touching[b->support_vertices[i]];
        }
        b->node_touching[node] = touching;
    }
    return any_contact;
}

INLINE bool open_coarse(const Body* b, Cue cue) {
    FOR_EACH(node, b->node_count) { fit_node(b, node); }
    team_sync();
    share_present_forces(b, cue);
    team_sync();
    share_restrict_forces(b, cue);
    return linearise(b, cue);
}

INLINE void resist_at_probes(const Body* b, Cue cue) {
    FOR_PROBES(probe, b, b->probe_count) {
        global float4* block = b->probe_blocks + 4 * probe;
        float4 force = 0;
        if (b->contact_counts[probe] > 0) {
            float4 move = sample(b, probe, b->step);
            force = block[0] * move.x + block[1] * move.y + block[2] * move.z;
        }
        block[3] = force;
    }
}

INLINE void present_resistance(const Body* b, Cue cue) {
    FOR_VERTICES(v, b) {
        if (b->touching[v] && freedoms(b, v) != PIN) {
            float4 force = b->touching[v] > 1 ? spot_force(b, v) : (float4)0;
            for (int i = b->probe_starts[v]; i < b->probe_starts[v + 1] && (b->touching[v] & 1); i++) {
                force += b->probe_weights[b->probe_places[i]] * b->probe_blocks[b->probe_places[i] | 3];
            }
            present(b, v, force);
        }
    }
}

// Sets work to the contacts' resistance to the vertices' steps.
INLINE void restrict_coarse(const Body* b, Cue cue) {
    if (b->node_count > 0) {
        share_resist_at_probes(b, cue);
    }
    team_sync();
    if (b->node_count > 0) {
        share_present_resistance(b, cue);
    }
    team_sync();
    FOR_EACH(node, b->node_count) { WORK(b)[node] = b->node_touching[node] ? restrict_to(b, node) : (float4)0; }
}
