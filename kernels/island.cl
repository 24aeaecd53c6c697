// The block steps that move all the bodies of an island at once. Their unknowns z are the moves of each body's nodes.
//
// A body brings a level: a way from its nodes to its vertices, and a matrix M that it can solve with. That is its
// coarse level or, for the balance and for a body that has none, its six rigid freedoms. With C for the contacts that M
// leaves out,
//     (M + C) z = residual.
// Conjugate gradients solve that, preconditioned by M. Without such contacts their first step is exact.
// Joints take their share out of each residual first, so that no step strains them.

#define MOST_ITERATIONS 8
// Between rigid things these steps are the whole solve. They take longer, and the balance is guarded too.
#define MOST_HARD_ITERATIONS 16

// Stop once the energy left to gain is at most this share of that gained. The balance answers for the momenta.
#define COARSE_TOLERANCE 0.01f
#define BALANCE_TOLERANCE 1e-4f

#define FOR_LEVELS(b, island, balancing) \
    FOR_BODIES(b, island) for (bool once = choose_level(&b, balancing); once; once = false)

INLINE bool choose_level(Body* b, bool balancing) {
    bool levelless = b->header->rigid || is_projected(b) || b->thin->layer > 0;
    b->level = balancing || levelless ? RIGID_LEVEL : b->thin->present ? THIN_LEVEL : SOLID_LEVEL;
    if (b->level == RIGID_LEVEL) {
        b->node_vectors = b->rigid_vectors;
        b->node_count = 2;
    }
    return true;
}

// Whether a body has contacts of its own that M leaves out.
#define UNSOLVED(b) ((b)->rigid_vectors[2 * NODE_VECTORS + 9].x)
// The island's first residual times its solution.
#define SLOPE(b) ((b)->rigid_vectors[2 * NODE_VECTORS + 10].x)

// Sets the residual and readies M.
INLINE void open_level(const Body* b, int substep, bool extra) {
    bool touching = false;
    FOR_EACH(node, b->node_count) { SOLUTION(b)[node] = DIRECTION(b)[node] = ELASTIC(b)[node] = LOADED(b)[node] = 0; }
    if (b->level == SOLID_LEVEL) {
        touching = open_coarse(b);
    } else if (b->level == THIN_LEVEL) {
        open_galerkin(b, substep, extra);
    } else {
        open_balance(b);
    }
    if (RANK == 0) {
        UNSOLVED(b) = touching;
        SLOPE(b) = 0;
    }
}

// A view that is empty unless the body is on a level. Every level can then run, and no barrier is passed by.
INLINE Body on_level(const Body* b, int level) {
    Body view = *b;
    view.node_count = b->level == level ? b->node_count : 0;
    view.vertex_count = b->level == level ? b->vertex_count : 0;
    view.probe_count = b->level == level ? b->probe_count : 0;
    return view;
}

// Sets preconditioned = M^-1 residual, and returns its product with the residual.
INLINE float precondition(const Body* b) {
    // Each member reads its count anew after the barrier. PoCL 3.1 loses a test that is carried across it.
    volatile int solid_nodes = b->level == SOLID_LEVEL ? b->node_count : 0;
    team_sync();
    Body solid = *b;
    solid.node_count = solid_nodes;
    begin_coarse(&solid);
    team_sync();
    solid.node_count = solid_nodes;
    end_coarse(&solid);
    FOR_EACH(i, b->level == THIN_LEVEL) {
        for (int node = 0; node < b->node_count; node++) {
            WORK(b)[node] = RESIDUAL(b)[node];
        }
        solve_band(b, FACTOR_BAND(b));
    }
    FOR_EACH(i, b->level == RIGID_LEVEL) { precondition_balance(b); }
    team_sync();
    float product = 0;
    FOR_EACH(node, b->node_count) { product += dot3(RESIDUAL(b)[node], PRECONDITIONED(b)[node]); }
    return team_sum(b, product);
}

// Turns a move of the nodes into the steps of the corners, and of all the vertices or just those in contact.
INLINE void spread(const Body* b, global const float4* moves, bool all) {
    team_sync();
    FOR_EACH(v, b->level == RIGID_LEVEL && !all ? 0 : b->vertex_count) {
        float4 step = 0;
        if (b->level == RIGID_LEVEL) {
            step = move_rigidly(b, moves, b->position[v]);
        } else if (all || (b->touching[v] && freedoms(b, v) != PIN)) {
            step = b->level == SOLID_LEVEL ? prolong(b, v, moves) : prolong_thin(b, v, moves);
            step = all ? project(b, v, step) : step;
        }
        b->step[v] = step;
    }
    team_sync();
    FOR_CORNERS(c, b) {
        global float4* corner = CORNER(&b->m, c);
        bool rigidly = b->level == RIGID_LEVEL;
        corner[CORNER_MOVE] = rigidly ? move_rigidly(b, moves, corner[CORNER_PLACE]) : sample_corner(b, c, b->step);
        corner[CORNER_ROLL] = rigidly ? lever_of(&b->m, c) * moves[1] : (float4)0;
    }
}

// Sets work = (M + C) direction, once the corners have their forces, and returns its product with the direction.
INLINE float apply_hessian(const Body* b) {
    // A solid's M has no contacts. The others have each corner's bound.
    FOR_CORNERS(c, b) {
        global float4* corner = CORNER(&b->m, c);
        if (b->level != SOLID_LEVEL) {
            corner[CORNER_BLOCK] -= block_times(load_block(corner + CORNER_BLOCK), corner[CORNER_MOVE]);
        }
    }
    team_sync();
    Body solid = on_level(b, SOLID_LEVEL), thin = on_level(b, THIN_LEVEL), rigid = on_level(b, RIGID_LEVEL);
    restrict_coarse(&solid);
    restrict_galerkin(&thin);
    restrict_balance(&rigid);
    team_sync();
    float curvature = 0;
    FOR_EACH(node, b->node_count) {
        WORK(b)[node] += ELASTIC(b)[node];
        curvature += dot3(DIRECTION(b)[node], WORK(b)[node]);
    }
    return team_sum(b, curvature);
}

// Solves, once every body's level is open.
INLINE void solve_island(const Island* island, bool balancing) {
    bool coupled = island->first_watch < island->end_watch;
    FOR_LEVELS(b, island, balancing) { coupled |= UNSOLVED(&b) != 0; }
    float gained = 0, before = FLT_MAX, tolerance = balancing ? BALANCE_TOLERANCE : COARSE_TOLERANCE;
    int most = island->hard ? MOST_HARD_ITERATIONS : coupled ? MOST_ITERATIONS : 1;
    for (int iteration = 0; iteration < most; iteration++) {
        team_sync();
        FOR_EACH(i, island->first_joint < island->end_joint) { solve_rows(island, false); }
        float left = 0;
        FOR_LEVELS(b, island, balancing) { left += precondition(&b); }
        if (!(left > tolerance * gained)) {
            break;
        }
        // M times the direction follows the direction's own recurrence, so M itself is never needed.
        float bend = iteration == 0 ? 0 : left / before, stride = 1;
        FOR_LEVELS(b, island, balancing) {
            FOR_EACH(node, b.node_count) {
                DIRECTION(&b)[node] = PRECONDITIONED(&b)[node] + bend * DIRECTION(&b)[node];
                ELASTIC(&b)[node] = RESIDUAL(&b)[node] + bend * ELASTIC(&b)[node];
            }
        }
        if (coupled) {
            float curvature = 0;
            FOR_LEVELS(b, island, balancing) { spread(&b, DIRECTION(&b), false); }
            resist(island);
            FOR_LEVELS(b, island, balancing) { curvature += apply_hessian(&b); }
            stride = curvature > 0 ? left / curvature : 0;
        }
        FOR_LEVELS(b, island, balancing) {
            FOR_EACH(node, b.node_count) {
                SOLUTION(&b)[node] += stride * DIRECTION(&b)[node];
                LOADED(&b)[node] += stride * ELASTIC(&b)[node];
                RESIDUAL(&b)[node] -= coupled ? stride * WORK(&b)[node] : (float4)0;
            }
            FOR_EACH(i, 1) { SLOPE(&b) += stride * left; }
        }
        gained += stride * left;
        before = left;
    }
}

INLINE void step_island(const Island* island, bool balancing) {
    bool guarded = island->first_watch < island->end_watch;
    float slope = 0;
    FOR_LEVELS(b, island, balancing) {
        guarded |= b.level == SOLID_LEVEL;
        slope = SLOPE(&b);
    }
    FOR_LEVELS(b, island, balancing) { spread(&b, SOLUTION(&b), true); }
    team_sync();
    guarded &= !balancing || island->hard;
    float4 changes = team_sum4(island, guarded ? meeting_changes(island) : (float4)0) - slope * LENGTHS;
    FOR_LEVELS(b, island, balancing) { changes += team_sum4(&b, guarded ? body_changes(&b) : (float4)0); }
    float taken = guarded ? best_length(changes) : 1;
    FOR_LEVELS(b, island, balancing) {
        FOR_EACH(v, taken > 0 ? b.vertex_count : 0) {
            // Rounding can ruin the factor of a matrix that is too stiff for floats. The sweeps then carry on alone.
            if (b.header->rigid) {
                advance_rigidly(&b, v, SOLUTION(&b), taken);
            } else if (b.level != THIN_LEVEL || length3(b.step[v]) < b.thin->longest_move) {
                advance(&b, v, taken * b.step[v]);
            }
        }
    }
}
