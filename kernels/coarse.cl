// The coarse block step: one more block of the descent, whose unknowns z are the moves of the coarse nodes.
//
// The vertices move by R P z, with P the nodes' weights and R each vertex's rotation. Turning changes no elastic
// energy, so the Hessian in z is close to A, the one at rest, which the host factors once. The contacts add C:
//     (A + C) z = (R P)^T residual.
// Conjugate gradients solve that, preconditioned by A. Without contact their first step is exact.

#define MOST_ITERATIONS 8
// Stop once the energy left to gain is at most this share of that gained.
#define TOLERANCE 0.01f

#define SOLUTION(b) ((b)->node_vectors)
#define RESIDUAL(b) ((b)->node_vectors + (b)->node_count)
#define PRECONDITIONED(b) ((b)->node_vectors + 2 * (b)->node_count)
#define DIRECTION(b) ((b)->node_vectors + 3 * (b)->node_count)
// A times the direction.
#define ELASTIC(b) ((b)->node_vectors + 4 * (b)->node_count)
#define WORK(b) ((b)->node_vectors + 5 * (b)->node_count)

// A column of a block of W. Its w is the next number in the array, and must be ignored.
INLINE float4 factor_column(const Body* b, int row, int column, int k) {
    return vload4(0, b->factor + 9 * (row * (row + 1) / 2 + column) + 3 * k);
}

// Sets preconditioned = W^T W residual, and returns its product with the residual.
INLINE float precondition(const Body* b) {
    team_sync();
    float product = 0;
    FOR_EACH(row, b->node_count) {
        float4 x = 0, y = 0, z = 0;
        for (int column = 0; column <= row; column++) {
            float4 in = RESIDUAL(b)[column];
            x += factor_column(b, row, column, 0) * in.x;
            y += factor_column(b, row, column, 1) * in.y;
            z += factor_column(b, row, column, 2) * in.z;
        }
        WORK(b)[row] = x + y + z;
        product += dot3(x + y + z, x + y + z);
    }
    product = team_sum(b, product);
    FOR_EACH(column, b->node_count) {
        float4 x = 0, y = 0, z = 0;
        for (int row = column; row < b->node_count; row++) {
            x += factor_column(b, row, column, 0) * WORK(b)[row];
            y += factor_column(b, row, column, 1) * WORK(b)[row];
            z += factor_column(b, row, column, 2) * WORK(b)[row];
        }
        PRECONDITIONED(b)[column] = (float4)(x.x + x.y + x.z, y.x + y.y + y.z, z.x + z.y + z.z, 0);
    }
    team_sync();
    return product;
}

// Keeps the stiffness of each probe's contacts, marks the nodes that they reach, and returns whether any do.
INLINE bool linearise(const Body* b) {
    float stiffness = 0;
    FOR_EACH(probe, b->probe_count) {
        if (b->contact_counts[probe] > 0) {
            Block block = respond(b, probe, sample(b, probe, b->shift));
            b->probe_blocks[4 * probe] = block.x;
            b->probe_blocks[4 * probe + 1] = block.y;
            b->probe_blocks[4 * probe + 2] = block.z;
            stiffness += block.x.x + block.y.y + block.z.z;
        }
    }
    bool any_contact = team_sum(b, stiffness) > 0;
    FOR_EACH(node, any_contact ? b->node_count : 0) {
        int touching = 0;
        for (int i = b->support_starts[node]; i < b->support_starts[node + 1] && !touching; i++) {
            touching = b->touching[b->support_vertices[i]];
        }
        b->node_touching[node] = touching;
    }
    return any_contact;
}

// Sets work = (A + C) direction. C acts by way of the vertices and the probes.
INLINE void apply_hessian(const Body* b) {
    team_sync();
    FOR_EACH(v, b->vertex_count) {
        b->step[v] = b->touching[v] && freedoms(b, v) != PIN ? prolong(b, v, DIRECTION(b)) : (float4)0;
    }
    team_sync();
    FOR_EACH(probe, b->probe_count) {
        global float4* block = b->probe_blocks + 4 * probe;
        float4 force = 0;
        if (b->contact_counts[probe] > 0) {
            float4 move = sample(b, probe, b->step);
            force = block[0] * move.x + block[1] * move.y + block[2] * move.z;
        }
        block[3] = force;
    }
    team_sync();
    FOR_EACH(v, b->vertex_count) {
        if (b->touching[v] && freedoms(b, v) != PIN) {
            float4 force = 0;
            for (int i = b->probe_starts[v]; i < b->probe_starts[v + 1]; i++) {
                force += b->probe_weights[b->probe_places[i]] * b->probe_blocks[b->probe_places[i] | 3];
            }
            present(b, v, force);
        }
    }
    team_sync();
    FOR_EACH(node, b->node_count) {
        WORK(b)[node] = ELASTIC(b)[node] + (b->node_touching[node] ? restrict_to(b, node) : (float4)0);
    }
}

// Returns the first residual times the solution.
INLINE float solve_nodes(const Body* b, bool touching) {
    float left = precondition(b), gained = touching ? 0 : left, bend = 0;
    FOR_EACH(node, b->node_count) {
        SOLUTION(b)[node] = touching ? (float4)0 : PRECONDITIONED(b)[node];
        DIRECTION(b)[node] = ELASTIC(b)[node] = 0;
    }
    for (int iteration = 0; touching && iteration < MOST_ITERATIONS && left > TOLERANCE * gained; iteration++) {
        // A times the direction follows the direction's own recurrence, so A itself is never needed.
        FOR_EACH(node, b->node_count) {
            DIRECTION(b)[node] = PRECONDITIONED(b)[node] + bend * DIRECTION(b)[node];
            ELASTIC(b)[node] = RESIDUAL(b)[node] + bend * ELASTIC(b)[node];
        }
        apply_hessian(b);
        float curvature = 0;
        FOR_EACH(node, b->node_count) {
            curvature += dot3(DIRECTION(b)[node], WORK(b)[node]);
        }
        curvature = team_sum(b, curvature);
        float stride = curvature > 0 ? left / curvature : 0;
        FOR_EACH(node, b->node_count) {
            SOLUTION(b)[node] += stride * DIRECTION(b)[node];
            RESIDUAL(b)[node] -= stride * WORK(b)[node];
        }
        gained += stride * left;
        float before = left;
        left = precondition(b);
        bend = left / before;
    }
    team_sync();
    return gained;
}

INLINE void coarse_step(const Body* b) {
    follow_rotations(b);
    FOR_EACH(v, b->vertex_count) {
        present(b, v, b->step[v]);
    }
    team_sync();
    FOR_EACH(node, b->node_count) {
        RESIDUAL(b)[node] = restrict_to(b, node);
    }
    float slope = solve_nodes(b, linearise(b));
    FOR_EACH(v, b->vertex_count) {
        b->step[v] = project(b, v, prolong(b, v, SOLUTION(b)));
    }
    team_sync();
    float taken = guarded_length(b, slope);
    FOR_EACH(v, taken > 0 ? b->vertex_count : 0) {
        advance(b, v, taken * b->step[v]);
    }
}
