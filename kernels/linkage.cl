// All the joints of an island, as one block of the descent.
//
// As in Augmented VBD, each row keeps a multiplier, which is its force. With W the inverse of each body's 6x6 system
// and R the compliances, the multipliers change together by
//     (J W J^T + R) change = -(error + R force + J W residual).
// That is the limit of an infinite penalty, which no ratio of masses can stretch, and yet it fits in floats. The host
// orders the rows along the chains, so the matrix has a narrow envelope and its cost grows in step with the links.
// A row has too little work to be worth a barrier, so all this is one member's job.

// How often to solve, while rows reach or leave their bounds or the tension outgrows what was expected.
#define MOST_TRIES 4
// In radians. A turn leaves an error of half its square, as a share of the arm.
#define SLIGHT_TURN 0.02f

#define FOR_JOINTS(joint, island) for (int joint = (island)->first_joint; joint < (island)->end_joint; joint++)
#define FOR_ROWS(r, island) \
    for (int r = FIRST_ROW(&(island)->m, (island)->first_joint); r < FIRST_ROW(&(island)->m, (island)->end_joint); r++)
// Each end of a row that is on a body.
#define FOR_ENDS(b, side, island, r)                       \
    for (int side = 0; side < 2; side++)                   \
        if (ROW(&(island)->m, r)[ROW_BODIES + side] >= 0)  \
            for (Body b = jointed_body(island, ROW(&(island)->m, r)[ROW_BODIES + side]); !b.more; b.more = true)
#define FOR_JOINTED(b, island)                                                     \
    for (int index = (island)->first_body; index < (island)->end_body; index++)    \
        for (Body b = jointed_body(island, index); b.header->jointed && !b.more; b.more = true)
#define ENTRIES(m, r) ((m)->envelope + ROW(m, r)[ROW_ENTRIES])

INLINE float dot8(float8 a, float8 b) { return dot3(a.lo, b.lo) + dot3(a.hi, b.hi); }

// Adds some of a row's force to its bodies' residuals.
INLINE void push(const Island* island, int r, float force) {
    FOR_ENDS(b, side, island, r) {
        float8 load = force * vload8(side, LINE_OF(&island->m, r) + LINE_PUSH);
        RESIDUAL(&b)[0] += load.lo;
        RESIDUAL(&b)[1] += load.hi;
    }
}

// How far a row's coordinate would move if the bodies followed their residuals.
INLINE float drift(const Island* island, int r) {
    float sum = 0;
    FOR_ENDS(b, side, island, r) {
        sum += dot8(vload8(side, LINE_OF(&island->m, r) + LINE_GIVE), (float8)(RESIDUAL(&b)[0], RESIDUAL(&b)[1]));
    }
    return sum;
}

INLINE float miss(const Meetings* m, int r) {
    return LINE_OF(m, r)[LINE_ERROR] + LINE_OF(m, r)[LINE_COMPLIANCE] * MULTIPLIER(m, r);
}

// Adds identity I + outer v v^T to the part of a system that begins at a row.
INLINE void stiffen_system(global float* system, int first, float identity, float outer, float4 v) {
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j <= i; j++) {
            system[(first + i) * (first + i + 1) / 2 + first + j] +=
                outer * dot3(unit(i), v) * dot3(unit(j), v) + (i == j ? identity : 0);
        }
    }
}

// Factors the bodies' systems. Tension resists a link's turning, under a heavy load far more than its inertia does.
INLINE void tauten(const Island* island) {
    const Meetings* m = &island->m;
    FOR_JOINTED(b, island) { store_system(KEPT_FACTOR(&b), load_system(KEPT_SYSTEM(&b))); }
    FOR_JOINTS(joint, island) {
        int r = FIRST_ROW(m, joint);
        float8 load = load_of(m, joint);
        float tension = LINE_OF(m, r)[LINE_TENSION] = length3(load.lo);
        FOR_ENDS(b, side, island, r) {
            float4 arm = vload4(side, LINE_OF(m, r) + LINE_ARMS);
            float outward = fabs(dot3(load.lo, arm)) / (dot3(arm, arm) + TINY);
            stiffen_system(KEPT_FACTOR(&b), 3, 1.001f * tension * length3(arm) + length3(load.hi) / 2, -outward, arm);
            if (ROW(m, r)[ROW_AXIS] == DISTANCE) {
                float span = m->watch_states[ROW(m, r)[ROW_STATE] + ROW_VALUE];
                float across = tension / fmax(span, LAW(m, r)[LAW_RECOVERY]);
                stiffen_system(KEPT_FACTOR(&b), 0, across, -across, load3(LINE_OF(m, r) + LINE_PUSH));
            }
        }
    }
    FOR_JOINTED(b, island) { store_system(KEPT_FACTOR(&b), factor_system(load_system(KEPT_FACTOR(&b)))); }
}

// An entry of J W J^T.
INLINE float coupling(const Meetings* m, int r, int column) {
    float sum = 0;
    for (int side = 0; side < 2; side++) {
        for (int other = 0; other < 2; other++) {
            int body = ROW(m, r)[ROW_BODIES + side];
            if (body >= 0 && body == ROW(m, column)[ROW_BODIES + other]) {
                sum += dot8(vload8(side, LINE_OF(m, r) + LINE_GIVE), vload8(other, LINE_OF(m, column) + LINE_PUSH));
            }
        }
    }
    return sum;
}

// L D L^T, with one over D on the diagonal. That is 0 for a row at its bound, which takes it out of the system.
INLINE void factor_rows(const Island* island) {
    const Meetings* m = &island->m;
    FOR_ROWS(r, island) {
        global float *line = LINE_OF(m, r), *entries = ENTRIES(m, r);
        FOR_ENDS(b, side, island, r) { vstore8(give_to(&b, vload8(side, line + LINE_PUSH)), side, line + LINE_GIVE); }
        int first = ROW(m, r)[ROW_COLUMN];
        for (int column = first; column < r; column++) {
            float entry = coupling(m, r, column);
            for (int k = max(first, ROW(m, column)[ROW_COLUMN]); k < column; k++) {
                entry -= entries[k] * ENTRIES(m, column)[k];
            }
            entries[column] = entry;
        }
        float own = coupling(m, r, r);
        line[LINE_COMPLIANCE] = LAW(m, r)[LAW_COMPLIANCE] + LAW(m, r)[LAW_RIDGE] * own;
        float pivot = own + line[LINE_COMPLIANCE];
        for (int column = first; column < r; column++) {
            float ratio = entries[column] * ENTRIES(m, column)[column];
            pivot -= ratio * entries[column];
            entries[column] = ratio;
        }
        entries[r] = line[LINE_ACTIVE] / at_least(pivot, LEAST_PIVOT * own);
    }
}

// Changes the forces, and the residuals with them, so that the bodies' moves keep the rows or also mend them.
INLINE void solve_rows(const Island* island, bool mending) {
    const Meetings* m = &island->m;
    FOR_ROWS(r, island) {
        float change = -drift(island, r) - (mending ? miss(m, r) : 0);
        for (int column = ROW(m, r)[ROW_COLUMN]; column < r; column++) {
            change -= ENTRIES(m, r)[column] * LINE_OF(m, column)[LINE_CHANGE];
        }
        LINE_OF(m, r)[LINE_CHANGE] = change;
    }
    FOR_ROWS(r, island) { LINE_OF(m, r)[LINE_CHANGE] *= ENTRIES(m, r)[r]; }
    for (int r = FIRST_ROW(m, island->end_joint) - 1; r >= FIRST_ROW(m, island->first_joint); r--) {
        float change = LINE_OF(m, r)[LINE_CHANGE];
        for (int column = ROW(m, r)[ROW_COLUMN]; column < r; column++) {
            LINE_OF(m, column)[LINE_CHANGE] -= ENTRIES(m, r)[column] * change;
        }
        MULTIPLIER(m, r) += change;
        push(island, r, change);
    }
}

// Holds the rows that have passed a bound, frees those that would leave one, and returns whether to solve again.
INLINE bool revise(const Island* island) {
    const Meetings* m = &island->m;
    bool again = false;
    FOR_ROWS(r, island) {
        global float* line = LINE_OF(m, r);
        float force = MULTIPLIER(m, r), wish = line[LINE_ACTIVE] == 0 ? -drift(island, r) - miss(m, r) : 0;
        bool passed = force < line[LINE_LEAST] || force > line[LINE_MOST];
        bool leaving = (wish > 0 && force < line[LINE_MOST]) || (wish < 0 && force > line[LINE_LEAST]);
        line[LINE_ACTIVE] = passed ? 0 : leaving ? 1 : line[LINE_ACTIVE];
        again |= passed || leaving;
    }
    FOR_JOINTS(joint, island) {
        int r = FIRST_ROW(m, joint);
        float excess = length3(load_of(m, joint).lo) - 1.5f * LINE_OF(m, r)[LINE_TENSION];
        FOR_ENDS(b, side, island, r) {
            global const float* system = KEPT_SYSTEM(&b);
            float inertia_trace = system[9] + system[14] + system[20];
            again |= 8 * excess * length3(vload4(side, LINE_OF(m, r) + LINE_ARMS)) > inertia_trace;
        }
    }
    return again;
}

// Once the bodies' levels are open, adds the joints' forces to the residuals and readies the rows for solving.
// `mending` goes on to take the block's own step.
INLINE void link_island(const Island* island, int substep, bool mending) {
    const Meetings* m = &island->m;
    FOR_JOINTS(joint, island) { describe_joint(island, joint, substep); }
    FOR_ROWS(r, island) {
        global float* line = LINE_OF(m, r);
        line[LINE_ACTIVE] = MULTIPLIER(m, r) > line[LINE_LEAST] && MULTIPLIER(m, r) < line[LINE_MOST];
        push(island, r, MULTIPLIER(m, r));
    }
    bool again = true;
    for (int tries = 1; again; tries++) {
        FOR_ROWS(r, island) {
            float allowed = clamp(MULTIPLIER(m, r), LINE_OF(m, r)[LINE_LEAST], LINE_OF(m, r)[LINE_MOST]);
            if (allowed != MULTIPLIER(m, r)) {
                push(island, r, allowed - MULTIPLIER(m, r));
                MULTIPLIER(m, r) = allowed;
            }
        }
        tauten(island);
        factor_rows(island);
        if (mending) {
            solve_rows(island, true);
        }
        again = mending && tries < MOST_TRIES && revise(island);
    }
    if (mending) {
        float turned = 0;
        FOR_JOINTED(b, island) {
            precondition_balance(&b);
            turned = fmax(turned, dot3(PRECONDITIONED(&b)[1], PRECONDITIONED(&b)[1]));
            for (int v = 0; v < 4; v++) {
                advance_rigidly(&b, v, PRECONDITIONED(&b), 1);
            }
        }
        LINE_OF(m, FIRST_ROW(m, island->first_joint))[LINE_TURNED] = turned;
    }
}

// Whether nothing but its joints acts on an island. Their block is then the whole solve.
INLINE bool is_linkage_alone(const Island* island) {
    return island->first_joint < island->end_joint && island->first_watch == island->end_watch;
}

// Whether the block takes a step of its own in a stage.
INLINE bool is_link_due(const Island* island, int phase) {
    const Meetings* m = &island->m;
    if (phase == PHASE_JOIN_AGAIN && is_linkage_alone(island)) {
        return LINE_OF(m, FIRST_ROW(m, island->first_joint))[LINE_TURNED] > SLIGHT_TURN * SLIGHT_TURN;
    }
    return (phase == PHASE_JOIN || phase == PHASE_JOIN_AGAIN) && island->first_joint < island->end_joint;
}
