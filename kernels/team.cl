// How the cores of a CPU share a large island, within one launch.
//
// One work-item leads the island through the step, and posts each pass on the island's board as a job of a few slots.
// A work-item that has run out of islands claims some of them. The leader takes all that are left, and waits only for
// those that are being worked on. So nothing depends on work-groups running at the same time.
//
// Sums are made over a fixed number of slices, and added in order. Who helps, and whether anyone does, changes no bit.

#if CPU_SHAPE

// OpenCL 1.2 orders no memory between work-groups. Where the compiler cannot do that either, nobody helps.
#if NATIVE
INLINE int acquire(global int* at) { return __atomic_load_n(at, __ATOMIC_ACQUIRE); }
INLINE void release(global int* at, int value) { __atomic_store_n(at, value, __ATOMIC_RELEASE); }
#else
INLINE int acquire(global int* at) { return *at; }
INLINE void release(global int* at, int value) { *at = value; }
#endif

INLINE void idle(void) {
#ifdef __x86_64__
    __builtin_ia32_pause();
#endif
}

// In turns of a wait, which take some tens of nanoseconds. A kernel cannot sleep. So a helper that has long been idle
// leaves, and a leader that has long been kept waiting, perhaps by a helper that has lost its core, sends all away.
#define MOST_IDLE 20000
#define MOST_WAIT 50000

typedef struct {
    int pass;
    // That of its body, or of its island.
    int index;
    Cue cue;
} Job;

// A number with cache lines to itself.
typedef struct {
    int value, padding[CACHE_WORDS - 1];
} Flag;

// A posting is the number of a job, and its count of slots.
#define NUMBER(posting) ((posting) / 16)
#define SLOTS(posting) ((posting) % 16)

// It begins each step as zeros.
typedef struct Board {
    Flag helpers, closed;
    // Twice the number of the last job in which each was claimed, plus 1 once that is done.
    Flag slots[MOST_SLICES];
    Sums sums[MOST_SLICES];
    int posting;
    Job job;
} Board;

typedef char HostLeavesRoomForABoard[sizeof(Board) <= 4 * BOARD_SIZE ? 1 : -1];

// With two slots for each core, a fast one can relieve a slow one.
INLINE int post(global Board* board, const Job* job) {
    int helpers = acquire(&board->closed.value) ? 0 : acquire(&board->helpers.value);
    int posting = 16 * (NUMBER(board->posting) + 1) + (helpers > 0 ? min(2 * (helpers + 1), MOST_SLICES) : 1);
    board->job = *job;
    release(&board->posting, posting);
    return posting;
}

// The job may be read only once a slot is claimed. Until then it may end, and the next be posted.
INLINE bool claim(global Board* board, int posting, int slot) {
    int state = acquire(&board->slots[slot].value), claimed = 2 * NUMBER(posting);
    return state < claimed && atomic_cmpxchg(&board->slots[slot].value, state, claimed) == state;
}

INLINE void hand_in(global Board* board, int posting, int slot) {
    release(&board->slots[slot].value, 2 * NUMBER(posting) + 1);
}

INLINE void add_sums(Sums* total, Sums more) {
    total->low += more.low;
    total->high += more.high;
}

// Waits for the slots that helpers have claimed, and adds up the job's sums if there is a place for them.
INLINE void collect(global Board* board, int posting, Sums* total) {
    int waits = 0;
    for (int slot = 0; slot < SLOTS(posting); slot++) {
        for (; acquire(&board->slots[slot].value) % 2 == 0; waits = min(waits + 1, MOST_WAIT)) {
            idle();
        }
    }
    if (waits == MOST_WAIT) {
        release(&board->closed.value, 1);
    }
    if (total != 0) {
        *total = board->sums[0];
        for (int slice = 1; slice < MOST_SLICES; slice++) {
            add_sums(total, board->sums[slice]);
        }
    }
}

INLINE void fill_slot(const Island* island, int posting, int slot);

// Helps an island's leader until the board is closed, unless it has enough helpers. Each works down from its own last
// slot, and the leader works up, so that a slot seldom changes hands.
INLINE void help(const Island* island, int enough) {
    global Board* board = island->board;
    int rank = atomic_inc(&board->helpers.value) + 1;
    for (int seen = 0, idled = 0; rank <= enough && idled < MOST_IDLE && !acquire(&board->closed.value); idled++) {
        int posting = acquire(&board->posting);
        if (posting != seen) {
            for (int slot = min(2 * rank + 1, SLOTS(posting) - 1); slot > 0 && claim(board, posting, slot); slot--) {
                fill_slot(island, posting, slot);
            }
            seen = posting;
            idled = 0;
        }
        idle();
    }
    atomic_dec(&board->helpers.value);
}

#endif
