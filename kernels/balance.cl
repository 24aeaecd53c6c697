// A body's rigid level, whose two nodes are a move and a twist. It takes the body to where its momenta match the forces
// from outside.
//
// A sweep that stops short leaves a net force and torque. No rigid move changes the elastic energy, so inertia and the
// contacts alone give the 6x6 system for the move that removes them.

// The system's lower triangle, row by row, with the force and the torque as a seventh row.
#define ENTRY(row, column) system.numbers[(row) * ((row) + 1) / 2 + (column)]

#define SYSTEM_ENTRIES 21
// What is kept after the nodes' vectors.
#define KEPT_SYSTEM(b) ((global float*)((b)->rigid_vectors + 2 * NODE_VECTORS))
#define PIVOT(b) ((b)->rigid_vectors[2 * NODE_VECTORS + 8])
#define KEPT_FACTOR(b) ((global float*)((b)->rigid_vectors + 2 * NODE_VECTORS + 11))

typedef union {
    float numbers[32];
    float16 halves[2];
} System;

INLINE float4 move_rigidly(const Body* b, global const float4* moves, float4 point) {
    return moves[0] + cross3(moves[1], point - PIVOT(b));
}

// Moves a vertex of a rigid body by a share of its nodes' moves. Cayley's rotation keeps the body's shape.
INLINE void advance_rigidly(const Body* b, int v, global const float4* moves, float share) {
    float4 twist = share * moves[1], swing = cross3(twist, b->position[v] - PIVOT(b));
    advance(b, v, share * moves[0] + (swing + cross3(twist, swing) / 2) / (1 + dot3(twist, twist) / 4));
}

// Number by number: Oclgrind cannot run what its compiler makes of a vector that is picked apart.
INLINE System load_system(global const float* at) {
    System system;
#pragma unroll
    for (int i = 0; i < SYSTEM_ENTRIES; i++) {
        system.numbers[i] = at[i];
    }
    return system;
}

INLINE void store_system(global float* at, System system) {
#pragma unroll
    for (int i = 0; i < SYSTEM_ENTRIES; i++) {
        at[i] = system.numbers[i];
    }
}

// With H the block's Hessian and A the cross product by the arm, a point gives H, A H and A H A^T.
INLINE System add_point(System system, Block block, float4 arm) {
    float4 x = cross3(arm, block.x), y = cross3(arm, block.y), z = cross3(arm, block.z);
    float4 torque = cross3(arm, block.force);
    float4 p = arm.y * z - arm.z * y, q = arm.z * x - arm.x * z, r = arm.x * y - arm.y * x;
    system.halves[0] += (float16)(block.x.x, block.y.xy, block.z.xyz, x.x, y.x, z.x, p.x, x.y, y.y, z.y, q.xy, x.z);
    system.halves[1] += (float16)(y.z, z.z, r.xyz, block.force.xyz, torque.xyz, 0, (float4)0);
    return system;
}

// How far the vertices lag behind free flight.
INLINE float16 sum_lags(const Body* b, Cue cue) { return sum_field(b, b->aim, -1, b->shift); }

INLINE Sums contact_system(const Body* b, Cue cue) {
    System system;
    system.halves[0] = system.halves[1] = 0;
    FOR_PROBES(probe, b, b->probe_count) {
        if (b->contact_counts[probe] > 0) {
            Block block = respond(b, probe, sample(b, probe, b->shift));
            if (block.x.x + block.y.y + block.z.z > 0) {
                system = add_point(system, block, sample(b, probe, b->position) - cue.centre);
            }
        }
    }
    FOR_CORNERS(c, b) {
        global const float4* corner = CORNER(&b->m, c);
        Block block = load_block(corner + CORNER_BLOCK);
        if (block.x.x + block.y.y + block.z.z > 0) {
            system = add_point(system, block, corner[CORNER_PLACE] - cue.centre);
            ENTRY(6, 3) += corner[CORNER_TORQUE].x;
            ENTRY(6, 4) += corner[CORNER_TORQUE].y;
            ENTRY(6, 5) += corner[CORNER_TORQUE].z;
        }
    }
    Sums sums = {system.halves[0], system.halves[1]};
    return sums;
}

// L D L^T, with one over D on the diagonal.
INLINE System factor_system(System system) {
#pragma unroll
    for (int k = 0; k < 6; k++) {
        // One very stiff contact can round the inertia out of a pivot.
        ENTRY(k, k) *= 1 + 1e-5f;
    }
#pragma unroll
    for (int k = 0; k < 6; k++) {
        ENTRY(k, k) = 1 / ENTRY(k, k);
#pragma unroll
        for (int i = 5; i > k; i--) {
            float ratio = ENTRY(i, k) * ENTRY(k, k);
#pragma unroll
            for (int j = k + 1; j <= i; j++) {
                ENTRY(i, j) -= ratio * ENTRY(j, k);
            }
            ENTRY(i, k) = ratio;
        }
    }
    return system;
}

// The move and the twist that a force and a torque give a free body.
INLINE float8 give_to(const Body* b, float8 load) {
    System system = load_system(KEPT_FACTOR(b));
    float x[6] = {load.s0, load.s1, load.s2, load.s4, load.s5, load.s6};
#pragma unroll
    for (int k = 0; k < 6; k++) {
#pragma unroll
        for (int i = k + 1; i < 6; i++) {
            x[i] -= ENTRY(i, k) * x[k];
        }
        x[k] *= ENTRY(k, k);
    }
#pragma unroll
    for (int k = 5; k > 0; k--) {
#pragma unroll
        for (int i = 0; i < k; i++) {
            x[i] -= ENTRY(k, i) * x[k];
        }
    }
    return (float8)(x[0], x[1], x[2], 0, x[3], x[4], x[5], 0);
}

INLINE void open_balance(const Body* b, Cue cue) {
    if (b->header->freedoms == PIN) {
        FOR_EACH(node, 2) { RESIDUAL(b)[node] = 0; }
        return;
    }
    Rigid rigid = fit_rigid(b, share_sum_lags(b, cue), reference_of(b->aim, -1, b->shift));
    cue.centre = rigid.centre;
    Sums sums = share_contact_system(b, cue);
    System system;
    system.halves[0] = team_sum16(b, sums.low);
    system.halves[1] = team_sum16(b, sums.high);
    for (int i = 0; i < 3; i++) {
        ENTRY(i, i) += b->inertia * rigid.mass;
        for (int j = 0; j <= i; j++) {
            ENTRY(3 + i, 3 + j) += b->inertia * dot3(unit(j), block_times(rigid.inertia, unit(i)));
        }
        ENTRY(6, i) += b->inertia * rigid.mass * dot3(unit(i), rigid.mean);
        ENTRY(6, 3 + i) += b->inertia * dot3(unit(i), rigid.inertia.force);
    }
    if (RANK == 0) {
        store_system(KEPT_SYSTEM(b), system);
        store_system(KEPT_FACTOR(b), factor_system(system));
        PIVOT(b) = rigid.centre;
        RESIDUAL(b)[0] = (float4)(ENTRY(6, 0), ENTRY(6, 1), ENTRY(6, 2), 0);
        RESIDUAL(b)[1] = (float4)(ENTRY(6, 3), ENTRY(6, 4), ENTRY(6, 5), 0);
    }
}

INLINE void precondition_balance(const Body* b) {
    float4 move = 0, twist = 0;
    if (b->header->freedoms == FREE) {
        float8 given = give_to(b, (float8)(RESIDUAL(b)[0], RESIDUAL(b)[1]));
        move = given.lo;
        twist = given.hi;
    } else if (b->header->freedoms != PIN) {
        // A body on rails only slides.
        System system = load_system(KEPT_SYSTEM(b));
        Block sliding = {RESIDUAL(b)[0], (float4)(ENTRY(0, 0), ENTRY(1, 0), ENTRY(2, 0), 0),
                         (float4)(ENTRY(1, 0), ENTRY(1, 1), ENTRY(2, 1), 0),
                         (float4)(ENTRY(2, 0), ENTRY(2, 1), ENTRY(2, 2), 0), 0};
        move = solve_within(b->header->freedoms, load3(b->header->free_axis), sliding);
    }
    PRECONDITIONED(b)[0] = move;
    PRECONDITIONED(b)[1] = twist;
}

// Sets work to the sum of the corners' forces, and of their moments.
INLINE void restrict_balance(const Body* b) {
    float4 force = 0, torque = 0;
    if (b->node_count > 0) {
        FOR_CORNERS(c, b) {
            global const float4* corner = CORNER(&b->m, c);
            force += corner[CORNER_BLOCK];
            torque += corner[CORNER_TORQUE] + cross3(corner[CORNER_PLACE] - PIVOT(b), corner[CORNER_BLOCK]);
        }
    }
    float16 sums = team_sum16(b, ((float16)(force, torque, (float8)0)));
    if (RANK == 0 && b->node_count > 0) {
        WORK(b)[0] = sums.s0123;
        WORK(b)[1] = sums.s4567;
    }
}
