// The entry points of the two launch shapes. Both follow the host's schedule.

#define BLOCK_NUMBERS 9

typedef union {
    Blocks blocks;
    float numbers[BLOCK_NUMBERS][LANES];
} Lanes;

INLINE void visit_vertex(const Body* b, int v, const float* numbers, bool moves) {
    if (moves) {
        relax(b, v, vertex_block(b, v, numbers));
    } else {
        store_residual(b, v, vertex_block(b, v, numbers));
    }
}

#if CPU_SHAPE

INLINE void visit_packets(const Body* b, bool backwards, bool moves) {
    int count = b->header->packet_count;
    for (int i = 0; i < count; i++) {
        global const int* packet = b->packets + PACKET_SIZE * (backwards ? count - 1 - i : i);
        Lanes lanes;
        lanes.blocks = element_blocks(b, packet, 0, 0, 1);
        for (int lane = 0; lane < packet[PACKET_COUNT]; lane++) {
            float numbers[BLOCK_NUMBERS];
#pragma unroll
            for (int k = 0; k < BLOCK_NUMBERS; k++) {
                numbers[k] = lanes.numbers[k][lane];
            }
            visit_vertex(b, packet[PACKET_FIRST] + lane, numbers, moves);
        }
    }
}

// One work-item for each body, and one launch for the whole step.
kernel __attribute__((reqd_work_group_size(1, 1, 1))) void step_bodies(BUFFERS) {
    Body b;
    open_body(&b, pool, state, frame, get_group_id(0));
    for (int substep = 0; substep < b.schedule->substeps; substep++) {
        for (int stage = 0; stage < b.schedule->stage_count; stage++) {
            global const int* record = frame + b.schedule->stages_at + 3 * stage;
            if (record[2] && !b.thin->thorough) {
                continue;
            }
            switch (record[0]) {
                case PHASE_PREDICT:
                    predict(&b, substep);
                    detect(&b, substep);
                    blow(&b);
                    break;
                case PHASE_BEND:
                case PHASE_BEND_AGAIN:
                    bend(&b, record[0] == PHASE_BEND_AGAIN);
                    break;
                case PHASE_SWEEP_UP:
                case PHASE_SWEEP_DOWN:
                    visit_packets(&b, record[0] == PHASE_SWEEP_DOWN, true);
                    break;
                case PHASE_RESIDUAL:
                    visit_packets(&b, false, false);
                    break;
                case PHASE_COARSE:
                    if (b.thin->present) {
                        galerkin_step(&b, substep, record[2]);
                    } else {
                        coarse_step(&b);
                    }
                    break;
                case PHASE_ACCELERATE:
                    accelerate(&b, as_float(record[1]));
                    break;
                case PHASE_FINISH:
                    if (b.header->freedoms != PIN) {
                        balance(&b);
                    }
                    finish(&b);
                    break;
            }
        }
    }
}

#else

// One work-group for each packet in a list of (body, packet) pairs. SHARERS work-items split each vertex's elements.
kernel __attribute__((reqd_work_group_size(PACKET * SHARERS, 1, 1))) void visit_packets(BUFFERS, int list, int moves,
                                                                                       int extra) {
    local float parts[BLOCK_NUMBERS][PACKET * SHARERS];
    global const int* job = frame + list + 2 * get_group_id(0);
    Body b;
    open_body(&b, pool, state, frame, job[0]);
    global const int* packet = b.packets + PACKET_SIZE * job[1];
    Lanes lanes;
    lanes.blocks = element_blocks(&b, packet, RANK % PACKET, RANK / PACKET, SHARERS);
    for (int k = 0; k < BLOCK_NUMBERS; k++) {
        parts[k][RANK] = lanes.numbers[k][0];
    }
    team_sync();
    if (RANK < packet[PACKET_COUNT] && (!extra || b.thin->thorough)) {
        float numbers[BLOCK_NUMBERS];
        for (int k = 0; k < BLOCK_NUMBERS; k++) {
            numbers[k] = 0;
            for (int part = 0; part < SHARERS; part++) {
                numbers[k] += parts[k][PACKET * part + RANK];
            }
        }
        visit_vertex(&b, packet[PACKET_FIRST] + RANK, numbers, moves);
    }
}

// The rest have one work-group for each body.
#define TEAM_KERNEL kernel __attribute__((reqd_work_group_size(TEAM, 1, 1))) void
#define OPEN_BODY(b)                                    \
    local float16 shared[TEAM];                         \
    Body b;                                             \
    open_body(&b, pool, state, frame, get_group_id(0)); \
    b.shared = shared

TEAM_KERNEL predict_bodies(BUFFERS, int substep) {
    OPEN_BODY(b);
    predict(&b, substep);
    detect(&b, substep);
}

TEAM_KERNEL blow_bodies(BUFFERS) {
    OPEN_BODY(b);
    blow(&b);
}

TEAM_KERNEL bend_bodies(BUFFERS, int again, int extra) {
    OPEN_BODY(b);
    if (!extra || b.thin->thorough) {
        bend(&b, again);
    }
}

TEAM_KERNEL coarse_step_bodies(BUFFERS) {
    OPEN_BODY(b);
    if (!b.thin->present) {
        coarse_step(&b);
    }
}

TEAM_KERNEL galerkin_step_bodies(BUFFERS, int substep, int extra) {
    OPEN_BODY(b);
    if (extra ? b.thin->thorough : b.thin->present) {
        galerkin_step(&b, substep, extra);
    }
}

TEAM_KERNEL accelerate_bodies(BUFFERS, int weight_bits) {
    OPEN_BODY(b);
    accelerate(&b, as_float(weight_bits));
}

TEAM_KERNEL finish_bodies(BUFFERS) {
    OPEN_BODY(b);
    balance(&b);
    finish(&b);
}

#endif
