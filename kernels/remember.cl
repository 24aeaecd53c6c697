// Ends a substep's contacts between shells: each watch keeps its tightest ones, and adds up what they gave.

INLINE void add3(global float* at, float4 v) { store3(at, load3(at) + v); }

// A free place for a memory, or else that of the widest gap if it is wider than this one, or else -1.
INLINE int claim_memory(global float* state, int places, float gap) {
    int count = (int)state[STATE_COUNT], claimed = -1;
    if (count < places) {
        state[STATE_COUNT] = count + 1;
        return count;
    }
    for (int i = 0; i < count; i++) {
        if (MEMORY(state, i)[MEMORY_GAP] > gap) {
            gap = MEMORY(state, i)[MEMORY_GAP];
            claimed = i;
        }
    }
    return claimed;
}

// Where a contact acts, from the first side's origin.
INLINE float4 contact_point(const Meetings* m, int candidate) {
    global const float* record = RECORD(m, candidate);
    float4 point = 0;
    for (int k = 0; k < 2; k++) {
        int c = m->candidates[4 * candidate + k];
        point += at_least(record[RECORD_WEIGHTS + k], 0) *
                 (xyz(CORNER(m, c)[CORNER_START]) - lever_of(m, c) * load3(record + CONTACT_NORMAL));
    }
    return point;
}

INLINE void close_watch(const Meetings* m, int w, float substep) {
    global const int* watch = m->watches + WATCH_SIZE * w;
    global float* state = m->watch_states + watch[WATCH_STATE];
    int places = (watch[WATCH_SIZE + WATCH_STATE] - watch[WATCH_STATE] - STATE_MEMORIES) / MEMORY_SIZE;
    state[STATE_COUNT] = 0;
    FOR_CONTACTS(candidate, m, w) {
        global float* record = RECORD(m, candidate);
        float4 move = relative_move(m, candidate);
        Block block = empty_block();
        add_contact(&block, record, move);
        float load = close_contact(record, move), gap = record[CONTACT_GAP] - record[RECORD_BIAS];

        if (watch[WATCH_KIND] == TIE_WATCH || watch[WATCH_KIND] == GLUE_WATCH) {
            load = length3(block.force);
            record[CONTACT_LOAD] = 0;
        }
        add3(state + TOUCH_IMPULSE, substep * block.force);
        add3(state + TOUCH_POINT, substep * load * contact_point(m, candidate));
        state[TOUCH_PRESSURE] += substep * load;
        int place = claim_memory(state, places, gap);
        if (place >= 0) {
            global float* memory = MEMORY(state, place);
            store3(memory + MEMORY_NORMAL, load3(record + CONTACT_NORMAL));
            store3(memory + MEMORY_SLIP, load3(record + CONTACT_SLIP));
            memory[MEMORY_GAP] = gap;
            memory[MEMORY_LOAD] = load;
            memory[MEMORY_SLACK] = record[CONTACT_SLACK];
            memory[MEMORY_STIFFNESS] = fmax(record[CONTACT_NORMAL_STIFFNESS], record[CONTACT_TANGENT_STIFFNESS]);
        }
    }
}

INLINE void close_watches(const Island* island, Cue cue) {
    FOR_WATCHES(w, island) { close_watch(&island->m, w, island->schedule->substep); }
}

INLINE void remember(const Island* island, Cue cue) {
    share_publish(island, cue);
    team_sync();
    share_close_watches(island, cue);
}
