// The entry points of the two launch shapes. Both follow the host's schedule.

// An island's bodies all take the extra stages, or none does.
INLINE bool is_thorough(const Island* island) {
    return ((global const Header*)(island->frame + island->schedule->bodies_at))[island->first_body].thorough;
}

#if CPU_SHAPE

APART void layer_island(const Island* island, Cue cue) {
    FOR_BODIES(b, island) {
        if (b.thin->layer > 0) {
            Body layer = {b.thin->layer};
            open_member(&layer, island);
            follow_layer(&b, &layer, cue.phase == PHASE_LAYER_FIRST, cue.factor);
        }
    }
}

APART void step_together(const Island* island, Cue cue) {
    share_open_level(island, cue);
    if (island->first_joint < island->end_joint) {
        link_island(island, cue.substep, cue.phase == PHASE_JOIN);
    }
    if (cue.phase != PHASE_JOIN) {
        solve_island(island, cue);
        // Pins leave the balance nothing to gain.
        if (*slope_of(island) != 0) {
            step_island(island, cue);
        }
    }
}

APART void finish_island(const Island* island, Cue cue) {
    if (island->first_watch < island->end_watch) {
        remember(island, cue);
    }
    close_joints(island);
    share_finish(island, cue);
}

// Stages that no body needs are not worth posting.
INLINE void run_stage(const Island* island, Cue cue, bool bends, bool projected) {
    bool met = island->first_watch < island->end_watch, linking = is_link_due(island, cue.phase);
    if (met && (cue.phase == PHASE_PRESS || linking)) {
        press(island, cue);
    }
    switch (cue.phase) {
        case PHASE_PREDICT:
            share_begin_substep(island, cue);
            if (met) {
                meet(island, cue);
            }
            break;
        case PHASE_BEND:
        case PHASE_BEND_AGAIN:
            if (bends) {
                share_bend(island, cue);
            }
            break;
        case PHASE_LAYER_FIRST:
        case PHASE_LAYER:
            layer_island(island, cue);
            break;
        case PHASE_PROJECT_UP:
        case PHASE_PROJECT_DOWN:
            if (projected) {
                share_project_body(island, cue);
            }
            break;
        case PHASE_SWEEP_UP:
        case PHASE_SWEEP_DOWN:
        case PHASE_RESIDUAL:
            share_visit_body(island, cue);
            break;
        case PHASE_JOIN:
        case PHASE_JOIN_AGAIN:
        case PHASE_COARSE:
        case PHASE_BALANCE:
            if (cue.phase == PHASE_COARSE || cue.phase == PHASE_BALANCE ? !is_linkage_alone(island) : linking) {
                cue.phase = linking ? PHASE_JOIN : cue.phase;
                step_together(island, cue);
            }
            break;
        case PHASE_ACCELERATE:
            FOR_BODIES(b, island) { accelerate(&b, cue.factor); }
            break;
        case PHASE_FINISH:
            finish_island(island, cue);
            break;
    }
}

INLINE void lead(Island* island) {
    bool bends = false, projected = false, sliced = false;
    FOR_BODIES(b, island) {
        bends |= b.thin->bending > 0;
        projected |= is_projected(&b);
        sliced |= b.header->sliced;
    }
    island->by_bodies = island->board != 0 && !sliced;
    for (int substep = 0; substep < island->schedule->substeps; substep++) {
        for (int i = 0; i < island->schedule->stage_count; i++) {
            global const int* stage = island->frame + island->schedule->stages_at + 3 * i;
            Cue cue = {.phase = stage[0], .substep = substep, .extra = stage[2], .factor = as_float(stage[1])};
            if (!cue.extra || is_thorough(island)) {
                run_stage(island, cue, bends, projected);
            }
        }
    }
    if (island->board != 0) {
        release(&island->board->closed.value, 1);
    }
}

// The order in which islands are taken, those that cores share first. Its entries follow it. Roster writes both.
typedef struct {
    Flag taken;
    int count, shared;
} Roster;

typedef struct {
    int island, board_at, helpers;
} Entry;

INLINE global const Entry* open_entry(Island* island, BUFFERS, global const Roster* roster, int i) {
    global const Entry* entry = (global const Entry*)(roster + 1) + i;
    open_island(island, pool, state, frame, scratch, entry->island);
    island->board = i < roster->shared ? (global Board*)(frame + entry->board_at) : 0;
    return entry;
}

// One launch for the whole step, and one work-item for each core. Each leads islands while any are left, and then
// helps with those that are still going.
kernel __attribute__((reqd_work_group_size(1, 1, 1))) void step_islands(BUFFERS) {
    global Roster* roster = (global Roster*)(frame + ((global const Schedule*)frame)->roster_at);
    Island island;
    for (int i; (i = atomic_inc(&roster->taken.value)) < roster->count;) {
        open_entry(&island, pool, state, frame, scratch, roster, i);
        lead(&island);
    }
    for (int i = 0; NATIVE && i < roster->shared; i++) {
        help(&island, open_entry(&island, pool, state, frame, scratch, roster, i)->helpers);
    }
}

#else

// One work-group for each packet in a list of (body, packet) pairs. SHARERS work-items split each vertex's elements.
kernel __attribute__((reqd_work_group_size(PACKET * SHARERS, 1, 1))) void visit_packets(BUFFERS, int list, int moves,
                                                                                       int extra) {
    local float parts[BLOCK_NUMBERS][PACKET * SHARERS];
    global const int* job = frame + list + 2 * get_group_id(0);
    Body b;
    open_body(&b, pool, state, frame, scratch, job[0]);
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
    open(&name, pool, state, frame, scratch, get_group_id(0));  \
    name.shared = shared
#define OPEN_BODY(b) OPEN(Body, open_body, b)
#define OPEN_ISLAND(island) OPEN(Island, open_island, island)

INLINE bool takes_step(const Island* island, bool extra) {
    return (!extra || is_thorough(island)) && !is_linkage_alone(island);
}

TEAM_KERNEL predict_bodies(BUFFERS, int substep) {
    OPEN_BODY(b);
    Cue cue = {.substep = substep};
    predict(&b, cue);
    detect(&b, cue);
}

TEAM_KERNEL blow_bodies(BUFFERS) {
    OPEN_BODY(b);
    blow(&b, (Cue){0});
}

TEAM_KERNEL bend_bodies(BUFFERS, int phase, int extra) {
    OPEN_BODY(b);
    if (!extra || b.header->thorough) {
        bend(&b, (Cue){.phase = phase});
    }
}

TEAM_KERNEL layer_bodies(BUFFERS, int first, int weight_bits) {
    OPEN_BODY(b);
    Body layer;
    open_body(&layer, pool, state, frame, scratch, b.thin->layer);
    follow_layer(&b, &layer, first, as_float(weight_bits));
}

TEAM_KERNEL project_bodies(BUFFERS, int phase, int extra) {
    OPEN_BODY(b);
    project_body(&b, (Cue){.phase = phase, .extra = extra});
}

TEAM_KERNEL meet_islands(BUFFERS, int substep) {
    OPEN_ISLAND(island);
    meet(&island, (Cue){.substep = substep});
}

TEAM_KERNEL press_islands(BUFFERS, int extra) {
    OPEN_ISLAND(island);
    if (!extra || is_thorough(&island)) {
        press(&island, (Cue){0});
    }
}

TEAM_KERNEL open_levels(BUFFERS, int substep, int extra, int phase) {
    OPEN_BODY(b);
    choose_level(&b, phase);
    if (!extra || b.header->thorough) {
        open_level(&b, (Cue){.phase = phase, .substep = substep, .extra = extra});
    }
}

kernel __attribute__((reqd_work_group_size(1, 1, 1))) void link_islands(BUFFERS, int substep, int extra, int phase) {
    Island island;
    open_island(&island, pool, state, frame, scratch, get_group_id(0));
    bool mending = phase == PHASE_JOIN || phase == PHASE_JOIN_AGAIN;
    if (mending ? is_link_due(&island, phase) : island.first_joint < island.end_joint && takes_step(&island, extra)) {
        link_island(&island, substep, mending);
    }
}

TEAM_KERNEL solve_islands(BUFFERS, int extra, int phase) {
    OPEN_ISLAND(island);
    if (takes_step(&island, extra)) {
        solve_island(&island, (Cue){.phase = phase});
    }
}

TEAM_KERNEL move_islands(BUFFERS, int extra, int phase) {
    OPEN_ISLAND(island);
    if (takes_step(&island, extra)) {
        step_island(&island, (Cue){.phase = phase});
    }
}

TEAM_KERNEL remember_islands(BUFFERS) {
    OPEN_ISLAND(island);
    remember(&island, (Cue){0});
    close_joints(&island);
}

TEAM_KERNEL accelerate_bodies(BUFFERS, int weight_bits) {
    OPEN_BODY(b);
    accelerate(&b, as_float(weight_bits));
}

TEAM_KERNEL finish_bodies(BUFFERS, int substep) {
    OPEN_BODY(b);
    finish(&b, (Cue){.substep = substep});
}

#endif
