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

// Whether a body has contacts of its own that M leaves out.
#define UNSOLVED(b) ((b)->rigid_vectors[2 * NODE_VECTORS + 9].x)
// In its first body, the island's first residual times its solution.
#define SLOPE(b) (*(global float*)((b)->rigid_vectors + 2 * NODE_VECTORS + 10))

// Sets the residual and readies M.
INLINE void open_level(const Body* b, Cue cue) {
    if (CPU_SHAPE && cue.phase == PHASE_JOIN && !b->header->jointed) {
        return;
    }
    bool touching = false;
    FOR_EACH(node, b->node_count) { SOLUTION(b)[node] = DIRECTION(b)[node] = ELASTIC(b)[node] = LOADED(b)[node] = 0; }
    if (b->level == SOLID_LEVEL) {
        touching = open_coarse(b, cue);
    } else if (b->level == THIN_LEVEL) {
        open_galerkin(b, cue);
    } else {
        open_balance(b, cue);
    }
    if (RANK == 0) {
        UNSOLVED(b) = touching;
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
INLINE float precondition(const Body* b, Cue cue) {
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

INLINE float4 follow_nodes(const Body* b, int v, global const float4* moves) {
    return b->level == SOLID_LEVEL ? prolong(b, v, moves) : prolong_thin(b, v, moves);
}

// Turns the direction into the steps of the vertices that are in contact.
INLINE void spread_contacts(const Body* b, Cue cue) {
    FOR_VERTICES(v, b) {
        b->step[v] = b->touching[v] && freedoms(b, v) != PIN ? follow_nodes(b, v, DIRECTION(b)) : (float4)0;
    }
}

INLINE float4 solved_step(const Body* b, int v) {
    return b->level == RIGID_LEVEL ? move_rigidly(b, SOLUTION(b), b->position[v])
                                   : project(b, v, follow_nodes(b, v, SOLUTION(b)));
}

INLINE void spread_all(const Body* b, Cue cue) {
    FOR_VERTICES(v, b) { b->step[v] = solved_step(b, v); }
}

INLINE void move_corners(const Body* b, global const float4* moves) {
    team_sync();
    FOR_CORNERS(c, b) {
        global float4* corner = CORNER(&b->m, c);
        bool rigidly = b->level == RIGID_LEVEL;
        corner[CORNER_MOVE] = rigidly ? move_rigidly(b, moves, corner[CORNER_PLACE]) : sample_corner(b, c, b->step);
        corner[CORNER_ROLL] = rigidly ? lever_of(&b->m, c) * moves[1] : (float4)0;
    }
}

INLINE void spread_direction(const Body* b, Cue cue) {
    team_sync();
    if (b->level != RIGID_LEVEL) {
        share_spread_contacts(b, cue);
    }
    move_corners(b, DIRECTION(b));
}

INLINE void spread_solution(const Body* b, Cue cue) {
    team_sync();
    share_spread_all(b, cue);
    move_corners(b, SOLUTION(b));
}

// Sets work = (M + C) direction, once the corners have their forces, and returns its product with the direction.
INLINE float apply_hessian(const Body* b, Cue cue) {
    // A solid's M has no contacts. The others have each corner's bound.
    FOR_CORNERS(c, b) {
        global float4* corner = CORNER(&b->m, c);
        if (b->level != SOLID_LEVEL) {
            corner[CORNER_BLOCK] -= block_times(load_block(corner + CORNER_BLOCK), corner[CORNER_MOVE]);
        }
    }
    team_sync();
    Body solid = on_level(b, SOLID_LEVEL), thin = on_level(b, THIN_LEVEL), rigid = on_level(b, RIGID_LEVEL);
    restrict_coarse(&solid, cue);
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

// M times the direction follows the direction's own recurrence, so M itself is never needed.
INLINE void turn_direction(const Body* b, Cue cue) {
    FOR_EACH(node, b->node_count) {
        DIRECTION(b)[node] = PRECONDITIONED(b)[node] + cue.factor * DIRECTION(b)[node];
        ELASTIC(b)[node] = RESIDUAL(b)[node] + cue.factor * ELASTIC(b)[node];
    }
}

// Where nothing is coupled, the residual is not read again.
INLINE void stride_on(const Body* b, Cue cue) {
    FOR_EACH(node, b->node_count) {
        SOLUTION(b)[node] += cue.factor * DIRECTION(b)[node];
        LOADED(b)[node] += cue.factor * ELASTIC(b)[node];
        RESIDUAL(b)[node] -= cue.coupled ? cue.factor * WORK(b)[node] : (float4)0;
    }
}

INLINE global float* slope_of(const Island* island) {
    Body first = {island->first_body};
    open_member(&first, island);
    return &SLOPE(&first);
}

// Solves, once every body's level is open.
INLINE void solve_island(const Island* island, Cue cue) {
    cue.coupled = island->first_watch < island->end_watch;
    FOR_BODIES(b, island) { cue.coupled |= UNSOLVED(&b) != 0; }
    float gained = 0, before = FLT_MAX, tolerance = cue.phase == PHASE_BALANCE ? BALANCE_TOLERANCE : COARSE_TOLERANCE;
    int most = island->hard ? MOST_HARD_ITERATIONS : cue.coupled ? MOST_ITERATIONS : 1;
    for (int iteration = 0; iteration < most; iteration++) {
        team_sync();
        FOR_EACH(i, island->first_joint < island->end_joint) { solve_rows(island, false); }
        float left = share_precondition(island, cue), stride = 1;
        if (!(left > tolerance * gained)) {
            break;
        }
        cue.factor = iteration == 0 ? 0 : left / before;
        share_turn_direction(island, cue);
        if (cue.coupled) {
            share_spread_direction(island, cue);
            resist(island, cue);
            float curvature = share_apply_hessian(island, cue);
            stride = curvature > 0 ? left / curvature : 0;
        }
        cue.factor = stride;
        share_stride_on(island, cue);
        gained += stride * left;
        before = left;
    }
    FOR_EACH(i, 1) { *slope_of(island) = gained; }
}

// The steps have been kept only if they were guarded.
INLINE void take_steps(const Body* b, Cue cue) {
    if (b->header->rigid) {
        FOR_VERTICES(v, b) { advance_rigidly(b, v, SOLUTION(b), cue.factor); }
        return;
    }
    // Rounding can ruin the factor of a matrix that is too stiff for floats. The sweeps then carry on alone.
    float longest = b->thin->longest_move;
    FOR_VERTICES(v, b) {
        float4 step = cue.guarded ? b->step[v] : solved_step(b, v);
        if (b->level != THIN_LEVEL || dot3(step, step) < longest * longest) {
            advance(b, v, cue.factor * step);
        }
    }
}

INLINE void step_body(const Body* b, Cue cue) { share_take_steps(b, cue); }

INLINE void step_island(const Island* island, Cue cue) {
    bool guarded = island->first_watch < island->end_watch;
    FOR_LEVELS(b, island, cue.phase) { guarded |= b.level == SOLID_LEVEL; }
    cue.guarded = guarded && (cue.phase != PHASE_BALANCE || island->hard);
    // A team must not pass by its barriers.
    if (TEAM > 1 || cue.guarded) {
        share_spread_solution(island, cue);
    }
    team_sync();
    float4 changes = cue.guarded ? share_meeting_changes(island, cue) + share_body_changes(island, cue) : (float4)0;
    changes = team_sum4(island, changes) - *slope_of(island) * LENGTHS;
    cue.factor = cue.guarded ? best_length(changes) : 1;
    if (cue.factor > 0) {
        share_step_body(island, cue);
    }
}
