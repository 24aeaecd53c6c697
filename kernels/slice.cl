// A pass runs over a slice of a body or of an island. On a GPU that is all of it, and the team splits each loop. On a
// CPU it is a range, so that cores can share a pass: see team.cl.

// What a pass is told.
typedef struct {
    int phase, substep, extra;
    // Whether contacts couple a block step's bodies, and whether its length is chosen from the energy.
    int coupled, guarded;
    // The colours to visit, counted in the sweep's order.
    int first_colour, end_colour;
    float factor;
    // The body's centre of mass, and the rigid motion that damping draws it toward.
    float4 centre, calm, spin;
} Cue;

// Room for all that any pass adds up.
typedef struct {
    float16 low, high;
} Sums;

#if CPU_SHAPE

INLINE int cut(int first, int end, int slice, int slices) { return first + (end - first) * slice / slices; }

// This slice of a range, for a body or an island.
#define CUT(first, end, of, next) cut(first, end, (of)->slice + next, (of)->slices)
#define FOR_SLICE(i, first, end, of) for (int i = CUT(first, end, of, 0), last = CUT(first, end, of, 1); i < last; i++)

// A slice has its share of each colour in every pass, so that its vertices stay in one core's cache.
INLINE int runs_of(const Body* b) { return b->slices > 1 ? b->header->packet_colours : 1; }

// Where the slice's packets of a colour begin, or those of the next.
INLINE int packet_cut(const Body* b, int colour, int next) {
    return CUT(b->packet_starts[colour], b->packet_starts[colour + 1], b, next);
}

INLINE int vertex_cut(const Body* b, int run, int next) {
    if (b->slices == 1) {
        return next * b->vertex_count;
    }
    int packet = packet_cut(b, run, next);
    return packet < b->header->packet_count ? b->packets[PACKET_SIZE * packet + PACKET_FIRST] : b->vertex_count;
}

// A thin body's first probes are its vertices. The last run is that of the probes before `end` that are not.
INLINE int probe_cut(const Body* b, int run, int next, int end) {
    int own = b->own_probes;
    return run == runs_of(b) ? CUT(own, end, b, next) : own > 0 ? vertex_cut(b, run, next) : 0;
}

#define FOR_VERTICES(v, b)                     \
    for (int run = 0; run < runs_of(b); run++) \
        for (int v = vertex_cut(b, run, 0), last = vertex_cut(b, run, 1); v < last; v++)

#define FOR_PROBES(probe, b, end)               \
    for (int run = 0; run <= runs_of(b); run++) \
        for (int probe = probe_cut(b, run, 0, end), last = probe_cut(b, run, 1, end); probe < last; probe++)

// Each vector of lanes among a colour's packets.
#define FOR_COLOUR(packet, lane, b, colour)                                                \
    for (global const int *packet = (b)->packets + PACKET_SIZE * packet_cut(b, colour, 0), \
                          *last = (b)->packets + PACKET_SIZE * packet_cut(b, colour, 1);   \
         packet < last; packet += PACKET_SIZE)                                             \
        for (int lane = 0; lane < packet[PACKET_COUNT]; lane += LANES)

#define FOR_LANES(packet, lane, b) \
    for (int colour = 0; colour < (b)->header->packet_colours; colour++) FOR_COLOUR(packet, lane, b, colour)

#else

#define FOR_SLICE(i, first, end, of) for (int i = (first) + RANK; i < (end); i += TEAM)
#define FOR_VERTICES(v, b) FOR_EACH(v, (b)->vertex_count)
#define FOR_PROBES(probe, b, end) FOR_EACH(probe, end)

#define FOR_LANES(packet, lane, b)                                \
    FOR_EACH(i, (b)->header->packet_count * PACKET)               \
    for (int lane = i % PACKET, once = 1; once; once = 0)         \
        for (global const int* packet = (b)->packets + PACKET_SIZE * (i / PACKET); once; once = 0)

#endif

// Points a body at the nodes that it moves by in a phase: its coarse level's, or its six rigid freedoms.
INLINE bool choose_level(Body* b, int phase) {
    bool levelless = b->header->rigid || is_projected(b) || b->thin->layer > 0;
    b->level = phase != PHASE_COARSE || levelless ? RIGID_LEVEL : b->thin->present ? THIN_LEVEL : SOLID_LEVEL;
    if (b->level == RIGID_LEVEL) {
        b->node_vectors = b->rigid_vectors;
        b->node_count = 2;
    }
    return true;
}

#define FOR_LEVELS(b, island, phase) \
    FOR_BODIES(b, island) for (bool once = choose_level(&b, phase); once; once = false)
