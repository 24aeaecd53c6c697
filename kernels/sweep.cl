// The block descent itself: each vertex moves to the minimum of the energy, with all the others held.

#define HALVINGS 4
#define BLOCK_NUMBERS 9

typedef union {
    Blocks blocks;
    float numbers[BLOCK_NUMBERS][LANES];
} Lanes;

// One of `parts` equal shares of the elements around a packet's vertices. Without `stiffness`, only the forces count.
INLINE Blocks element_blocks(const Body* b, global const int* packet, int lane, int part, int parts, bool stiffness) {
    Blocks sum = {{0, 0, 0}, 0, 0, 0, 0, 0, 0};
    Vec x = load_own(b->position, packet, lane).v;
    // A fan's first row closes no triangle, and a strip's first two no tet.
    int face = packet[PACKET_FACE_START] + (b->thin->present ? 1 : 2), faces = packet[PACKET_FACE_END] - face;
    int edge = packet[PACKET_EDGE_START], edges = packet[PACKET_EDGE_END] - edge;
    int first_face = face + faces * part / parts, end_face = face + faces * (part + 1) / parts;
    int first_edge = edge + edges * part / parts, end_edge = edge + edges * (part + 1) / parts;
    if (b->thin->present) {
        add_triangles(b, first_face, end_face, lane, x, stiffness, &sum);
        add_springs(b, first_edge, end_edge, lane, x, &sum);
    } else if (!is_projected(b)) {
        if (!needs_whole_tets(b)) {
            add_tets(b, first_face, end_face, lane, x, &sum);
        } else {
            add_whole_tets(b, first_face, end_face, lane, x, &sum);
        }
        add_edges(b, first_edge, end_edge, lane, x, load_own(b->shift, packet, lane).v, &sum);
    }
    return sum;
}

// Adds inertia and bending, which are each a spring of no length.
INLINE void complete_blocks(const Body* b, global const int* packet, int lane, Blocks* sum) {
    Vec4 aim = load_own(b->aim, packet, lane);
    Vec shift = load_own(b->shift, packet, lane).v;
    sum->force = vec_mad(aim.w, vec_sub(aim.v, shift), sum->force);
    add_identity(sum, aim.w);
    if (b->thin->bending > 0) {
        Vec4 pull = load_own(b->pulls, packet, lane);
        sum->force = vec_add(sum->force, vec_mad(-pull.w, shift, pull.v));
        add_identity(sum, pull.w);
    }
}

INLINE Block block_of(const Lanes* lanes, int lane) {
    float n[BLOCK_NUMBERS];
#pragma unroll
    for (int k = 0; k < BLOCK_NUMBERS; k++) {
        n[k] = lanes->numbers[k][lane];
    }
    Block block = {(float4)(n[0], n[1], n[2], 0), (float4)(n[3], n[4], n[5], 0), (float4)(n[4], n[6], n[7], 0),
                   (float4)(n[5], n[7], n[8], 0), 0};
    return block;
}

// The vertex's whole block after a move.
INLINE Block evaluate(const Body* b, int v, Block elastic, float4 move) {
    Block block = after_move(elastic, move);
    add_contacts_around(b, v, move, &block);
    return block;
}

// Takes two Newton steps, since the first may open or close a contact.
INLINE float4 solve_touching(const Body* b, int v, Block elastic) {
    Block start = evaluate(b, v, elastic, (float4)0);
    float4 move = solve_held(b, v, start);
    move += solve_held(b, v, evaluate(b, v, elastic, move));
    for (int i = 0; b->schedule->line_search && i < HALVINGS && evaluate(b, v, elastic, move).energy > start.energy;
         i++) {
        move /= 2;
    }
    return move;
}

// Whether a run of vertices fills the lanes, and none of them is held or touches anything. Most are so.
INLINE bool is_plain(const Body* b, int first, int count) {
    if (count < LANES) {
        return false;
    }
    int marks = 0;
#pragma unroll
    for (int k = 0; k < LANES; k++) {
        marks |= b->touching[first + k] | ~b->hold_of[first + k];
    }
    return marks == 0;
}

// Moves the vertices of a packet from a lane on, given their elements' blocks.
INLINE void relax(const Body* b, global const int* packet, int lane, const Lanes* lanes) {
    // Without contact one Newton step will do: the Neo-Hookean energy is exactly quadratic in one vertex.
    Float4s moves = by_lanes(solve_blocks(lanes->blocks), 0);
    int first = packet[PACKET_FIRST] + lane, count = min(LANES, packet[PACKET_COUNT] - lane);
    if (is_plain(b, first, count) && !is_projected(b)) {
#pragma unroll
        for (int k = 0; k < LANES; k++) {
            advance(b, first + k, moves.lanes[k]);
        }
        return;
    }
    int places[LANES], any = -1;
    for (int k = 0; k < LANES; k++) {
        places[k] = CPU_SHAPE && k < count && !b->schedule->line_search ? lone_contact_of(b, first + k) : -1;
        any &= places[k];
    }
    Float4s lone_moves = moves;
    if (any >= 0) {
        Vec shift = load_own(b->shift, packet, lane).v;
        lone_moves = by_lanes(solve_lone_contacts(lanes->blocks, gather_contacts(b, places), shift), 0);
    }
    for (int k = 0, v = first; k < count; k++, v++) {
        if (places[k] >= 0) {
            advance(b, v, lone_moves.lanes[k]);
        } else if (freedoms(b, v) != PIN && (b->touching[v] || !is_projected(b))) {
            advance(b, v, b->touching[v] ? solve_touching(b, v, block_of(lanes, k)) : moves.lanes[k]);
        }
    }
}

INLINE void store_residuals(const Body* b, global const int* packet, int lane, Vec elastic) {
    int first = packet[PACKET_FIRST] + lane, count = min(LANES, packet[PACKET_COUNT] - lane);
    if (is_plain(b, first, count)) {
        store_run(b->step + first, elastic, 0);
        return;
    }
    Float4s forces = by_lanes(elastic, 0);
    for (int k = 0, v = first; k < count; k++, v++) {
        Block contacts = empty_block();
        if (b->touching[v]) {
            add_contacts_around(b, v, (float4)0, &contacts);
        }
        // A thin body's coarse matrix needs their stiffness next.
        if (b->touching[v] && b->thin->present) {
            b->probe_blocks[4 * v] = contacts.x;
            b->probe_blocks[4 * v + 1] = contacts.y;
            b->probe_blocks[4 * v + 2] = contacts.z;
        }
        b->step[v] = project(b, v, forces.lanes[k] + contacts.force);
    }
}

INLINE void visit_lanes(const Body* b, global const int* packet, int lane, Lanes* lanes, bool moves) {
    complete_blocks(b, packet, lane, &lanes->blocks);
    if (moves) {
        relax(b, packet, lane, lanes);
    } else {
        store_residuals(b, packet, lane, lanes->blocks.force);
    }
}

// A GPU has a launch for each colour instead.
INLINE void visit_colours(const Body* b, Cue cue) {
#if CPU_SHAPE
    bool moves = cue.phase != PHASE_RESIDUAL;
    // Only the colours go backwards. Within one the order changes nothing, and memory is read ahead only forwards.
    for (int i = cue.first_colour; i < cue.end_colour; i++) {
        int colour = cue.phase == PHASE_SWEEP_DOWN ? b->header->packet_colours - 1 - i : i;
        FOR_COLOUR(packet, lane, b, colour) {
            Lanes lanes;
            lanes.blocks = element_blocks(b, packet, lane, 0, 1, moves);
            visit_lanes(b, packet, lane, &lanes, moves);
        }
    }
#endif
}

// Slices must all have moved one colour before any begins the next.
INLINE void visit_body(const Body* b, Cue cue) {
    int colours = b->header->packet_colours, at_once = b->header->sliced && cue.phase != PHASE_RESIDUAL ? 1 : colours;
    for (cue.first_colour = 0; cue.first_colour < colours; cue.first_colour += at_once) {
        cue.end_colour = cue.first_colour + at_once;
        share_visit_colours(b, cue);
    }
}
