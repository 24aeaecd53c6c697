// The block descent itself: each vertex moves to the minimum of the energy, with all the others held.

#define HALVINGS 4

// The vertex's whole block after a move.
INLINE Block evaluate(const Body* b, int v, Block elastic, float4 move) {
    float4 change = block_times(elastic, move);
    elastic.energy = dot3(move, change) / 2 - dot3(move, elastic.force);
    elastic.force -= change;
    add_contacts_around(b, v, move, &elastic);
    return elastic;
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
        // Without contact the energy is exactly quadratic in one vertex.
        advance(b, v, b->touching[v] ? solve_touching(b, v, elastic) : block_solve(elastic, elastic.force));
    }
}

INLINE void store_residual(const Body* b, int v, Block elastic) {
    if (b->touching[v]) {
        add_contacts_around(b, v, (float4)0, &elastic);
    }
    b->step[v] = project(b, v, elastic.force);
}
