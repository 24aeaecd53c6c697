// The block descent itself: each vertex moves to the minimum of the energy, with all the others held.

#define HALVINGS 4

// One of `parts` equal shares of the elements around a packet's vertices.
INLINE Blocks element_blocks(const Body* b, global const int* packet, int lane, int part, int parts) {
    Blocks sum = {{0, 0, 0}, 0, 0, 0, 0, 0, 0};
    indices own = own_vertices(packet, lane);
    Vec x = gather(b->position, own);
    // A strip's first two rows close no tet.
    int face = packet[PACKET_FACE_START] + (b->thin->present ? 0 : 2), faces = packet[PACKET_FACE_END] - face;
    int edge = packet[PACKET_EDGE_START], edges = packet[PACKET_EDGE_END] - edge;
    int first_face = face + faces * part / parts, end_face = face + faces * (part + 1) / parts;
    int first_edge = edge + edges * part / parts, end_edge = edge + edges * (part + 1) / parts;
    if (b->thin->present) {
        add_triangles(b, first_face, end_face, lane, x, &sum);
        add_springs(b, first_edge, end_edge, lane, x, &sum);
    } else {
        add_tets(b, first_face, end_face, lane, x, &sum);
        add_edges(b, first_edge, end_edge, lane, x, gather(b->shift, own), &sum);
    }
    return sum;
}

// Completes one vertex's block with its inertia and bending, from the nine numbers of its Blocks.
INLINE Block vertex_block(const Body* b, int v, const float* n) {
    float4 aim = b->aim[v];
    Block block = {(float4)(n[0], n[1], n[2], 0) + aim.w * (xyz(aim) - b->shift[v]),
                   (float4)(n[3] + aim.w, n[4], n[5], 0), (float4)(n[4], n[6] + aim.w, n[7], 0),
                   (float4)(n[5], n[7], n[8] + aim.w, 0), 0};
    if (b->thin->bending > 0) {
        add_bending(b, v, &block);
    }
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

INLINE void relax(const Body* b, int v, Block elastic) {
    if (freedoms(b, v) != PIN) {
        // Without contact one Newton step will do: a solid's energy is exactly quadratic in one vertex.
        advance(b, v, b->touching[v] ? solve_touching(b, v, elastic) : block_solve(elastic, elastic.force));
    }
}

INLINE void store_residual(const Body* b, int v, Block elastic) {
    if (b->touching[v]) {
        add_contacts_around(b, v, (float4)0, &elastic);
    }
    b->step[v] = project(b, v, elastic.force);
}
