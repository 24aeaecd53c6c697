// The entry points of the two launch shapes. Both follow the host's schedule.

INLINE void visit_lanes(const Body* b, global const int* packet, int lane, Lanes* lanes, bool moves) {
    complete_blocks(b, packet, lane, &lanes->blocks);
    if (moves) {
        relax(b, packet, lane, lanes);
    } else {
        store_residuals(b, packet, lane, lanes->blocks.force);
    }
}

// An island's bodies all take the extra stages, or none does.
INLINE bool is_thorough(const Island* island) {
    return ((global const Header*)(island->frame + island->schedule->bodies_at))[island->first_body].thorough;
}

#if CPU_SHAPE

// Only the colours go backwards. Within one the order changes nothing, and memory is read ahead only forwards.
INLINE void visit_packets(const Body* b, bool backwards, bool moves) {
    for (int done = 0, count = b->header->packet_count; done < count;) {
        int end = backwards ? count - done : count;
        int first = backwards ? b->packets[PACKET_SIZE * (end - 1) + PACKET_COLOUR_START] : 0;
        for (int i = first; i < end; i++, done++) {
            global const int* packet = b->packets + PACKET_SIZE * i;
            for (int lane = 0; lane < packet[PACKET_COUNT]; lane += LANES) {
                Lanes lanes;
                lanes.blocks = element_blocks(b, packet, lane, 0, 1, moves);
                visit_lanes(b, packet, lane, &lanes, moves);
            }
        }
    }
}

// Each part is a function of its own. As one, they would take the compiler several times as long.
#define PART static __attribute__((noinline)) void

PART predict_island(const Island* island, int substep) {
    FOR_BODIES(b, island) {
        predict(&b, substep);
        detect(&b, substep);
        blow(&b);
    }
}

PART meet_island(const Island* island, int substep) { meet(island, substep); }
PART press_island(const Island* island) { press(island); }

PART bend_island(const Island* island, bool again) {
    FOR_BODIES(b, island) { bend(&b, again); }
}

PART layer_island(const Island* island, bool first, float tie) {
    FOR_BODIES(b, island) {
        if (b.thin->layer > 0) {
            Body layer = {b.thin->layer};
            open_member(&layer, island);
            follow_layer(&b, &layer, first, tie);
        }
    }
}

PART project_island(const Island* island, bool backwards) {
    FOR_BODIES(b, island) { project_tets(&b, backwards, true); }
}

PART visit_island(const Island* island, bool backwards, bool moves) {
    FOR_BODIES(b, island) { visit_packets(&b, backwards, moves); }
}

PART open_island_levels(const Island* island, int phase, int substep, bool extra) {
    FOR_LEVELS(b, island, phase != PHASE_COARSE) {
        if (phase != PHASE_JOIN || b.header->jointed) {
            open_level(&b, substep, extra);
        }
    }
}

PART link_joints(const Island* island, int substep, bool mending) { link_island(island, substep, mending); }
PART solve_levels(const Island* island, bool balancing) { solve_island(island, balancing); }

PART move_levels(const Island* island, bool balancing) {
    // Pins leave the balance nothing to gain.
    bool gains = false;
    FOR_BODIES(b, island) { gains |= SLOPE(&b) != 0; }
    if (gains) {
        step_island(island, balancing);
    }
}

PART finish_island(const Island* island, int substep) {
    if (island->first_watch < island->end_watch) {
        remember(island);
    }
    close_joints(island);
    FOR_BODIES(b, island) { finish(&b, substep); }
}

INLINE void step_together(const Island* island, int phase, int substep, bool extra) {
    open_island_levels(island, phase, substep, extra);
    if (island->first_joint < island->end_joint) {
        link_joints(island, substep, phase == PHASE_JOIN);
    }
    if (phase != PHASE_JOIN) {
        solve_levels(island, phase == PHASE_BALANCE);
        move_levels(island, phase == PHASE_BALANCE);
    }
}

INLINE void run_stage(const Island* island, global const int* stage, int substep) {
    int phase = stage[0];
    bool met = island->first_watch < island->end_watch, linking = is_link_due(island, phase);
    if (met && (phase == PHASE_PRESS || linking)) {
        press_island(island);
    }
    switch (phase) {
        case PHASE_PREDICT:
            predict_island(island, substep);
            if (met) {
                meet_island(island, substep);
            }
            break;
        case PHASE_BEND:
        case PHASE_BEND_AGAIN:
            bend_island(island, phase == PHASE_BEND_AGAIN);
            break;
        case PHASE_LAYER_FIRST:
        case PHASE_LAYER:
            layer_island(island, phase == PHASE_LAYER_FIRST, as_float(stage[1]));
            break;
        case PHASE_PROJECT_UP:
        case PHASE_PROJECT_DOWN:
            project_island(island, phase == PHASE_PROJECT_DOWN);
            break;
        case PHASE_SWEEP_UP:
        case PHASE_SWEEP_DOWN:
        case PHASE_RESIDUAL:
            visit_island(island, phase == PHASE_SWEEP_DOWN, phase != PHASE_RESIDUAL);
            break;
        case PHASE_JOIN:
        case PHASE_JOIN_AGAIN:
        case PHASE_COARSE:
        case PHASE_BALANCE:
            if (phase == PHASE_COARSE || phase == PHASE_BALANCE ? !is_linkage_alone(island) : linking) {
                step_together(island, linking ? PHASE_JOIN : phase, substep, stage[2]);
            }
            break;
        case PHASE_ACCELERATE:
            FOR_BODIES(b, island) { accelerate(&b, as_float(stage[1])); }
            break;
        case PHASE_FINISH:
            finish_island(island, substep);
            break;
    }
}

// One work-item for each island, and one launch for the whole step.
kernel __attribute__((reqd_work_group_size(1, 1, 1))) void step_islands(BUFFERS) {
    Island island;
    open_island(&island, pool, state, frame, exchange, get_group_id(0));
    for (int substep = 0; substep < island.schedule->substeps; substep++) {
        for (int i = 0; i < island.schedule->stage_count; i++) {
            global const int* stage = frame + island.schedule->stages_at + 3 * i;
            if (!stage[2] || is_thorough(&island)) {
                run_stage(&island, stage, substep);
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
    open_body(&b, pool, state, frame, exchange, job[0]);
    global const int* packet = b.packets + PACKET_SIZE * job[1];
    Lanes lanes;
    lanes.blocks = element_blocks(&b, packet, RANK % PACKET, RANK / PACKET, SHARERS, moves);
    for (int k = 0; k < BLOCK_NUMBERS; k++) {
        parts[k][RANK] = lanes.numbers[k][0];
    }
    team_sync();
    if (RANK < packet[PACKET_COUNT] && (!extra || b.header->thorough)) {
        for (int k = 0; k < BLOCK_NUMBERS; k++) {
            lanes.numbers[k][0] = 0;
            for (int part = 0; part < SHARERS; part++) {
                lanes.numbers[k][0] += parts[k][PACKET * part + RANK];
            }
        }
        visit_lanes(&b, packet, RANK, &lanes, moves);
    }
}

// The rest have one work-group for each body, or for each island.
#define TEAM_KERNEL kernel __attribute__((reqd_work_group_size(TEAM, 1, 1))) void
#define OPEN(Type, open, name)                                  \
    local float16 shared[TEAM];                                 \
    Type name;                                                  \
    open(&name, pool, state, frame, exchange, get_group_id(0)); \
    name.shared = shared
#define OPEN_BODY(b) OPEN(Body, open_body, b)
#define OPEN_ISLAND(island) OPEN(Island, open_island, island)

INLINE bool takes_step(const Island* island, bool extra) {
    return (!extra || is_thorough(island)) && !is_linkage_alone(island);
}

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
    if (!extra || b.header->thorough) {
        bend(&b, again);
    }
}

TEAM_KERNEL layer_bodies(BUFFERS, int first, int weight_bits) {
    OPEN_BODY(b);
    Body layer;
    open_body(&layer, pool, state, frame, exchange, b.thin->layer);
    follow_layer(&b, &layer, first, as_float(weight_bits));
}

TEAM_KERNEL project_bodies(BUFFERS, int backwards, int extra) {
    OPEN_BODY(b);
    project_tets(&b, backwards, !extra || b.header->thorough);
}

TEAM_KERNEL meet_islands(BUFFERS, int substep) {
    OPEN_ISLAND(island);
    meet(&island, substep);
}

TEAM_KERNEL press_islands(BUFFERS, int extra) {
    OPEN_ISLAND(island);
    if (!extra || is_thorough(&island)) {
        press(&island);
    }
}

TEAM_KERNEL open_levels(BUFFERS, int substep, int extra, int balancing) {
    OPEN_BODY(b);
    choose_level(&b, balancing);
    if (!extra || b.header->thorough) {
        open_level(&b, substep, extra);
    }
}

kernel __attribute__((reqd_work_group_size(1, 1, 1))) void link_islands(BUFFERS, int substep, int extra, int phase) {
    Island island;
    open_island(&island, pool, state, frame, exchange, get_group_id(0));
    bool mending = phase == PHASE_JOIN || phase == PHASE_JOIN_AGAIN;
    if (mending ? is_link_due(&island, phase) : island.first_joint < island.end_joint && takes_step(&island, extra)) {
        link_island(&island, substep, mending);
    }
}

TEAM_KERNEL solve_islands(BUFFERS, int extra, int balancing) {
    OPEN_ISLAND(island);
    if (takes_step(&island, extra)) {
        solve_island(&island, balancing);
    }
}

TEAM_KERNEL move_islands(BUFFERS, int extra, int balancing) {
    OPEN_ISLAND(island);
    if (takes_step(&island, extra)) {
        step_island(&island, balancing);
    }
}

TEAM_KERNEL remember_islands(BUFFERS) {
    OPEN_ISLAND(island);
    remember(&island);
    close_joints(&island);
}

TEAM_KERNEL accelerate_bodies(BUFFERS, int weight_bits) {
    OPEN_BODY(b);
    accelerate(&b, as_float(weight_bits));
}

TEAM_KERNEL finish_bodies(BUFFERS, int substep) {
    OPEN_BODY(b);
    finish(&b, substep);
}

#endif
