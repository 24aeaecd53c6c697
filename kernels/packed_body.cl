// One body's view, and one island's, of the four buffers that all bodies share. PackedBody and its parts say what each
// array holds. Capitals that are defined nowhere here come from the host: the record layouts are those of Layout.

// The frame buffer begins with this. Frame writes the structs, field by field.
typedef struct {
    int substeps;
    float substep;
    float memory;
    int line_search;
    int stage_count;
    int stages_at;
    int bodies_at;
    int roster_at;
    int lists_at[LIST_COUNT];
} Schedule;

// See Meetings.
typedef struct {
    global const int *islands, *watches, *candidates, *sharp_sides;
    global const int *corner_vertices, *corner_starts, *corner_places, *spots, *spot_places;
    global const int *joints, *rows;
    global const float *terms, *corner_inputs, *ends, *laws;
    global float *watch_states, *records, *lines, *envelope;
    global float4 *corners, *pressures;
    global int *states, *live, *live_ends;
    float memory;
} Meetings;

// See ThinConditions. All is 0 for a solid.
typedef struct {
    int present, hinge_rows, kink_count, link_count, band_width;
    // The layer is the index of a body, or 0.
    int membrane, layer, stiff, assembly_period, anchored;
    float ridge, young, wrinkling, ease_along, ease_across, restraint, falling;
    float bending, kinking, longest_move, drag, lift, pressure, over_volume;
    float calm[3], wind[3], gusts[GUSTS * GUST_SIZE];
} Thin;

typedef struct {
    int at[FIELD_COUNT];
    int colliders_at, holds_at;
    int vertex_count, packet_count, packet_colours, element_rows, node_count;
    int surface_probes, probe_count, collider_count;
    int first_corner, end_corner, first_spot, end_spot;
    int placed, freedoms, rigid, jointed, thorough, sliced, listening;
    int method, start, colour_count, hard_contact;
    float moduli[4];
    float acceleration[3], turning[3], origin_shift[3], free_axis[3];
    float wobble_loss, rolling_lever, spacing, separation, firmest, thickness, settling, yield, flow_share;
    Thin thin;
} Header;

typedef struct {
    int index;
    bool more;
    const struct Island* island;
    // Which slice of it this is: see slice.cl.
    int slice, slices;
    global const Schedule* schedule;
    global const Header* header;
    global const Thin* thin;
    Meetings m;
    int vertex_count, node_count, probe_count, level;
    // A thin body's first probes are its vertices. This is their number, or 0.
    int own_probes;
    float inertia, mu, lambda, viscosity;
    global const float *colliders, *holds;

    global const int *packets, *packet_starts, *strip_vertices, *edge_vertices, *tet_corners;
    global const float *strip_weights, *edge_weights, *tet_weights;
    global float *strip_tets, *whole_tets, *dents;
    global const int *strip_sources, *cluster_tets, *cluster_starts, *colour_starts;
    global float2* multipliers;
    global const float4 *diagonals, *rest;

    global const int *nodes_of, *support_starts, *support_vertices, *stencil_vertices;
    global const float *node_weights, *support_weights, *factor;
    global const float4* stencil_gradients;
    global float4 *node_vectors, *rigid_vectors;
    global int* node_touching;

    global const int *fan_vertices, *spring_vertices, *triangle_corners, *link_ends;
    global const float *fan_weights, *spring_weights, *triangle_weights, *link_weights, *hinge_weights;
    global const int *hinge_vertices, *kink_vertices, *fold_starts, *fold_places;
    global const int *patch_starts, *patch_elements, *slope_starts, *slope_places, *slope_keys;
    global const int* tie_vertices;
    global const float *patch_turns, *slopes, *node_masses, *tie_weights;
    global float4 *tangents, *fold_forces, *pulls;
    global float16* bands;

    global const int *probe_vertices, *probe_starts, *probe_places, *hold_of;
    global const float* probe_weights;
    global int* contact_counts;
    global float* contacts;
    global float4* probe_blocks;

    global float4 *position, *velocity, *last_move, *last_kick, *node_turn;
    global float *summary, *touches;
    global float4 *base, *shift, *aim, *step, *turn, *iterates;
    global int* touching;

    // Where the team adds up.
    local float16* shared;
} Body;

typedef struct Island {
    int index;
    // The whole of which this is a slice.
    const struct Island* island;
    int slice, slices;
    global int* pool;
    global float *state, *scratch;
    global int* frame;
    global const Schedule* schedule;
    Meetings m;
    int first_body, end_body, first_corner, first_scenery, end_corner, first_watch, end_watch, first_joint, end_joint;
    bool hard;
    // If cores share it, their board, and whether they take whole bodies.
    global struct Board* board;
    bool by_bodies;
    local float16* shared;
} Island;

#define BUFFERS global int *pool, global float *state, global int *frame, global float *scratch

INLINE void open_meetings(Meetings* m, global const int* frame, global float* scratch) {
    // The host lists its MeetingList enum here, as LIST(name, buffer, index).
#define LIST(name, buffer, index) m->name = (global void*)(buffer + ((global const Schedule*)frame)->lists_at[index]);
    LISTS
#undef LIST
    m->memory = ((global const Schedule*)frame)->memory;
}

INLINE void open_body(Body* b, BUFFERS, int index) {
    open_meetings(&b->m, frame, scratch);
    b->schedule = (global const Schedule*)frame;
    global const Header* header = (global const Header*)(frame + b->schedule->bodies_at) + index;
    b->header = header;
    b->slice = 0;
    b->slices = 1;
    b->thin = &header->thin;
    b->vertex_count = header->vertex_count;
    b->node_count = header->node_count;
    b->probe_count = header->probe_count;
    b->own_probes = header->thin.present ? header->vertex_count : 0;
    b->inertia = header->moduli[0];
    b->mu = header->moduli[1];
    b->lambda = header->moduli[2];
    b->viscosity = header->moduli[3];
    b->colliders = (global const float*)(frame + header->colliders_at);
    b->holds = (global const float*)(frame + header->holds_at);

    // The host lists its Field enum here, as FIELD(name, buffer, index).
#define FIELD(name, buffer, index) b->name = (global void*)(buffer + header->at[index]);
    FIELDS
#undef FIELD
}

INLINE void open_island(Island* island, BUFFERS, int index) {
    island->index = index;
    island->island = island;
    island->slice = 0;
    island->slices = 1;
    island->pool = pool;
    island->state = state;
    island->frame = frame;
    island->scratch = scratch;
    island->schedule = (global const Schedule*)frame;
    open_meetings(&island->m, frame, scratch);
    global const int* record = island->m.islands + ISLAND_SIZE * index;
    island->first_body = record[ISLAND_BODY];
    island->end_body = record[ISLAND_SIZE + ISLAND_BODY];
    island->first_corner = record[ISLAND_CORNER];
    island->first_scenery = record[ISLAND_SCENERY];
    island->end_corner = record[ISLAND_SIZE + ISLAND_CORNER];
    island->first_watch = record[ISLAND_WATCH];
    island->end_watch = record[ISLAND_SIZE + ISLAND_WATCH];
    island->first_joint = record[ISLAND_JOINT];
    island->end_joint = record[ISLAND_SIZE + ISLAND_JOINT];
    island->hard = record[ISLAND_HARD];
}

INLINE bool open_member(Body* b, const Island* island) {
    open_body(b, island->pool, island->state, island->frame, island->scratch, b->index);
    b->island = island;
    b->shared = island->shared;
    return true;
}

// The whole team takes each of an island's bodies in turn. There is always one, and the loop is written to show it: a
// driver for CPUs copies all the code after a barrier that may be passed by, so each doubles the time to compile.
#define FOR_BODIES(b, island)                                                 \
    for (Body b = {(island)->first_body, true}; b.more && open_member(&b, island); \
         b.more = ++b.index < (island)->end_body)

// The vectors of conjugate gradients, over a level's nodes. Elastic and loaded are M times the direction and solution.
#define SOLUTION(b) ((b)->node_vectors)
#define RESIDUAL(b) ((b)->node_vectors + (b)->node_count)
#define PRECONDITIONED(b) ((b)->node_vectors + 2 * (b)->node_count)
#define DIRECTION(b) ((b)->node_vectors + 3 * (b)->node_count)
#define ELASTIC(b) ((b)->node_vectors + 4 * (b)->node_count)
#define WORK(b) ((b)->node_vectors + 5 * (b)->node_count)
#define LOADED(b) ((b)->node_vectors + 6 * (b)->node_count)

enum { SOLID_LEVEL, THIN_LEVEL, RIGID_LEVEL };

// Keeps a length of zero from dividing, in square metres.
#define TINY 1e-18f

// Vectors are float4s whose w is 0.
INLINE float4 xyz(float4 v) { return (float4)(v.xyz, 0); }
INLINE float4 load3(global const float* at) { return (float4)(at[0], at[1], at[2], 0); }
INLINE float4 load4(global const float* at) { return (float4)(at[0], at[1], at[2], at[3]); }

INLINE void store3(global float* at, float4 v) {
    at[0] = v.x;
    at[1] = v.y;
    at[2] = v.z;
}

INLINE float dot3(float4 a, float4 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
INLINE float length3(float4 v) { return sqrt(dot3(v, v)); }
INLINE float4 cross3(float4 a, float4 b) { return xyz(a.yzxw * b.zxyw - a.zxyw * b.yzxw); }
INLINE float4 unit(int axis) { return (float4)(axis == 0, axis == 1, axis == 2, 0); }

// The sum over places from start to end of a weight times the vector that it indexes.
INLINE float4 blend(global const float4* vectors, global const int* index, global const float* weights, int start,
                    int end) {
    float4 even = 0, odd = 0;
    int place = start;
    for (; place + 1 < end; place += 2) {
        even += weights[place] * vectors[index[place]];
        odd += weights[place + 1] * vectors[index[place + 1]];
    }
    return place < end ? even + odd + weights[place] * vectors[index[place]] : even + odd;
}

INLINE bool is_projected(const Body* b) { return b->header->method >= BLOCK_XPBD; }

INLINE float effective_substep(const Body* b) { return b->schedule->substep * (1 - b->schedule->memory); }

INLINE void advance(const Body* b, int v, float4 move) {
    float4 shift = b->shift[v] + move;
    b->shift[v] = shift;
    b->position[v] = b->base[v] + shift;
}
