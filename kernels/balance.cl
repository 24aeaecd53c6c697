// The rigid block step: moves a whole body so that its momenta match the forces from outside.
//
// A sweep that stops short leaves a net force and torque. No rigid move changes the elastic energy, so inertia and the
// contacts alone give the 6x6 system for the move that removes them.

// The system's lower triangle, row by row, with the force and the torque as a seventh row.
#define ENTRY(row, column) system.numbers[(row) * ((row) + 1) / 2 + (column)]

typedef union {
    float numbers[32];
    float16 halves[2];
} System;

INLINE System contact_system(const Body* b, float4 centre) {
    System system;
    system.halves[0] = system.halves[1] = 0;
    FOR_EACH(probe, b->probe_count) {
        if (b->contact_counts[probe] > 0) {
            Block block = respond(b, probe, sample(b, probe, b->shift));
            float4 arm = sample(b, probe, b->position) - centre;
            // How the probe moves with each of the six unknowns.
            float4 motions[6] = {unit(0), unit(1), unit(2), cross3(unit(0), arm), cross3(unit(1), arm),
                                 cross3(unit(2), arm)};
#pragma unroll
            for (int i = 0; i < 6; i++) {
                ENTRY(6, i) += dot3(motions[i], block.force);
                float4 force = block_times(block, motions[i]);
#pragma unroll
                for (int j = 0; j <= i; j++) {
                    ENTRY(i, j) += dot3(motions[j], force);
                }
            }
        }
    }
    system.halves[0] = team_sum16(b, system.halves[0]);
    system.halves[1] = team_sum16(b, system.halves[1]);
    return system;
}

// Eliminates without square roots, then substitutes back into the seventh row.
INLINE System solve_system(System system) {
    for (int k = 0; k < 6; k++) {
        // One very stiff contact can round the inertia out of a pivot.
        ENTRY(k, k) *= 1 + 1e-5f;
    }
    for (int k = 0; k < 6; k++) {
        for (int i = k + 1; i < 7; i++) {
            for (int j = k + 1; j <= min(i, 5); j++) {
                ENTRY(i, j) -= ENTRY(i, k) / ENTRY(k, k) * ENTRY(j, k);
            }
        }
    }
    for (int k = 5; k >= 0; k--) {
        for (int i = k + 1; i < 6; i++) {
            ENTRY(6, k) -= ENTRY(i, k) * ENTRY(6, i);
        }
        ENTRY(6, k) /= ENTRY(k, k);
    }
    return system;
}

INLINE void balance(const Body* b) {
    Rigid rigid = measure_rigid(b, b->aim, -1, b->shift);
    System system = contact_system(b, rigid.centre);
    for (int i = 0; i < 3; i++) {
        ENTRY(i, i) += b->inertia * rigid.mass;
        for (int j = 0; j <= i; j++) {
            ENTRY(3 + i, 3 + j) += b->inertia * dot3(unit(j), block_times(rigid.inertia, unit(i)));
        }
        ENTRY(6, i) += b->inertia * rigid.mass * dot3(unit(i), rigid.mean);
        ENTRY(6, 3 + i) += b->inertia * dot3(unit(i), rigid.inertia.force);
    }
    int kind = b->header->freedoms;
    float4 move, twist = 0;
    if (kind == FREE) {
        system = solve_system(system);
        move = (float4)(ENTRY(6, 0), ENTRY(6, 1), ENTRY(6, 2), 0);
        twist = (float4)(ENTRY(6, 3), ENTRY(6, 4), ENTRY(6, 5), 0);
    } else {
        // A body on rails only slides.
        Block sliding = {(float4)(ENTRY(6, 0), ENTRY(6, 1), ENTRY(6, 2), 0),
                         (float4)(ENTRY(0, 0), ENTRY(1, 0), ENTRY(2, 0), 0),
                         (float4)(ENTRY(1, 0), ENTRY(1, 1), ENTRY(2, 1), 0),
                         (float4)(ENTRY(2, 0), ENTRY(2, 1), ENTRY(2, 2), 0), 0};
        move = solve_within(kind, load3(b->header->free_axis), sliding);
    }
    FOR_EACH(v, kind == PIN ? 0 : b->vertex_count) {
        advance(b, v, move + cross3(twist, b->position[v] - rigid.centre));
    }
    team_sync();
}
