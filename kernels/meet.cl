// The narrow phase between shells: in each substep, chooses which of a watch's candidates are contacts.
//
// A contact is a spring, and so lets its two sides cross a little. A watch remembers its contacts, and first lifts its
// point or edge back out along their normals. All that follows can then take each face to be a sheet that is seen from
// the proper side. A candidate's plane is found where the two sides would first meet, so no speed carries them through.

// The most looks at a candidate along its way.
#define LOOKS 3

// The cosines within which two normals are one contact, and within which a contact goes on from one remembered.
#define ALIKE 0.9995f
#define KIN 0.7f
// Beyond this cosine a normal points into a solid, and would hook a point on the rim of a face from within.
#define AWAY 0.05f

// Between a light side and a heavy one, a contact is up to this many times as stiff as the light one would have it.
#define MOST_BOOST 10.0f

// A contact that sinks beyond the tolerance stiffens by this much a substep, up to a limit. Any faster would throw
// things.
#define HARDENING 1.1f
#define MOST_HARDENING 100.0f
// Rigid things need far more, or a tower of boxes buckles. They keep it until it is far in excess, since a
// stiffness that followed the load down again would pump the tower's sway.
#define RIGID_HARDENING 1.5f
#define RIGID_KEEPING 0.99f
#define RIGID_EXCESS 16

#define MEMORY(state, i) ((state) + STATE_MEMORIES + MEMORY_SIZE * (i))

INLINE void open_corner(const Body* b, int c) {
    global const float* weights = b->m.corner_inputs + INPUT_SIZE * c + INPUT_WEIGHTS;
    float4 carry = sample_corner(b, c, b->last_move), start = sample_corner(b, c, b->base) - carry;
    start.w = FIRMNESS / stiffness_at(b, b->m.corner_vertices + 4 * c, weights);
    CORNER(&b->m, c)[CORNER_START] = start;
    CORNER(&b->m, c)[CORNER_CARRY] = carry;
}

INLINE void open_scenery(const Meetings* m, int c, int substep, int substeps) {
    global const float* input = m->corner_inputs + INPUT_SIZE * c;
    float4 move = load3(input + INPUT_TRAVEL) / (float)substeps;
    CORNER(m, c)[CORNER_START] = load3(input + INPUT_FROM) + (float)substep * move;
    CORNER(m, c)[CORNER_MOVE] = move;
    CORNER(m, c)[CORNER_CARRY] = m->memory * move;
    CORNER(m, c)[CORNER_ROLL] = input[INPUT_LEVER] / substeps * load3(input + INPUT_TWIST);
}

INLINE float4 find_lift(global const float* state, global const float* terms) {
    float4 lift = 0;
    for (int i = 0; i < (int)state[STATE_COUNT]; i++) {
        float4 normal = load3(MEMORY(state, i) + MEMORY_NORMAL);
        float distance = MEMORY(state, i)[MEMORY_GAP] + terms[TERMS_RADIUS] + dot3(normal, lift);
        lift += at_least(terms[TERMS_TOLERANCE] - distance, 0) * normal;
    }
    return lift;
}

// Where a candidate's corners start the substep, measured from the first side's origin.
INLINE void load_corners(const Meetings* m, int candidate, int kind, global const float* terms, float4 lift,
                         float4* x) {
    for (int k = 0; k < 4; k++) {
        bool first = k < (kind == EDGE_WATCH ? 2 : 1);
        x[k] = xyz(CORNER(m, m->candidates[4 * candidate + k])[CORNER_START]) +
               (first ? lift : load3(terms + TERMS_SHIFT));
    }
}

// Advances a candidate toward its first touch, and records its weights, its normal and, as its slip, the way from one
// side to the other at the start. Returns its state.
INLINE int approach(const Meetings* m, int candidate, int kind, global const float* terms, float4 lift) {
    float4 start[4], move[4], x[4], weights = 0, normal = 0;
    load_corners(m, candidate, kind, terms, lift, start);
    for (int k = 0; k < 4; k++) {
        move[k] = CORNER(m, m->candidates[4 * candidate + k])[CORNER_MOVE];
    }
    float time = 0, radius = terms[TERMS_RADIUS], tolerance = terms[TERMS_TOLERANCE];
    float overshoot = (tolerance + (kind == EDGE_WATCH ? radius : 0)) / 2;
    int state = DISMISSED;
    for (int look = 0; look < LOOKS; look++) {
        for (int k = 0; k < 4; k++) {
            x[k] = start[k] + time * move[k];
        }
        Closest closest = kind == EDGE_WATCH ? edge_and_edge(x) : point_and_face(x);
        float4 apart = combine(closest.weights, x);
        float height = dot3(closest.square, apart), distance = length3(apart);
        bool inside = kind == POINT_WATCH && closest.weights.y * closest.weights.z * closest.weights.w != 0;
        bool square = inside || (height != 0 && length3(apart - height * closest.square) < overshoot);
        float4 found = square ? copysign(1.0f, height) * closest.square : apart / (distance + FLT_MIN);
        // A side that turns can outrun the advance.
        if (dot3(found, normal) < 0 || !(dot3(found, found) > 0.5f)) {
            break;
        }
        weights = closest.weights;
        normal = found;
        state = square ? FACING : kind == POINT_WATCH || m->sharp_sides[candidate] ? BESIDE : DISMISSED;
        int sides = m->sharp_sides[candidate];
        float front = dot3(normal, closest.square);
        state = sides & (front < -AWAY ? SOLID_BEHIND : front > AWAY ? SOLID_IN_FRONT : 0) ? DISMISSED : state;
        float room = (square ? fabs(height) : distance) - radius, closing = -dot3(normal, combine(weights, move));
        if (room < 2 * tolerance || closing * (1 - time) <= room) {
            break;
        }
        time += (room - tolerance) / closing;
    }
    global float* record = RECORD(m, candidate);
    *(global float4*)(record + RECORD_WEIGHTS) = weights;
    store3(record + CONTACT_NORMAL, normal);
    store3(record + CONTACT_SLIP, combine(weights, start));
    return state;
}

// A point that is nearest to a smooth side of a face has strayed from the candidates, and the surface goes on there.
INLINE void extend_face(const Meetings* m, int candidate, global const float* terms) {
    global float* record = RECORD(m, candidate);
    float4 weights = load4(record + RECORD_WEIGHTS), x[4];
    if ((m->sharp_sides[candidate] & ((weights.y == 0) | (weights.z == 0) << 1 | (weights.w == 0) << 2)) == 0) {
        load_corners(m, candidate, POINT_WATCH, terms, (float4)0, x);
        float4 square = cross3(x[2] - x[1], x[3] - x[1]);
        float side = dot3(square, load3(record + CONTACT_SLIP));
        if (side != 0) {
            store3(record + CONTACT_NORMAL, square * (copysign(1.0f, side) / length3(square)));
        }
    }
}

// The compliances of a contact's two sides.
INLINE float2 compliances(const Meetings* m, int candidate) {
    float2 sides = 0;
    for (int k = 0; k < 4; k++) {
        float weight = RECORD(m, candidate)[RECORD_WEIGHTS + k];
        float compliance = weight * weight * CORNER(m, m->candidates[4 * candidate + k])[CORNER_START].w;
        sides += weight > 0 ? (float2)(compliance, 0) : (float2)(0, compliance);
    }
    return sides;
}

// Starts a contact whose weights and normal are known, and that has no memory. Scenery's move is counted into its gap
// and its slip.
INLINE void start_contact(const Meetings* m, int candidate, global const float* terms, float gap, float4 slip) {
    global float* record = RECORD(m, candidate);
    float4 normal = load3(record + CONTACT_NORMAL), move = 0;
    float spread = 0;
    for (int k = 0; k < 4; k++) {
        int c = m->candidates[4 * candidate + k];
        global const float4* corner = CORNER(m, c);
        float weight = record[RECORD_WEIGHTS + k];
        if (corner[CORNER_START].w == 0) {
            move += weight * corner[CORNER_MOVE] + fabs(weight) * cross3(normal, corner[CORNER_ROLL]);
        }
        spread += fabs(weight) * m->corner_inputs[INPUT_SIZE * c + INPUT_SWEPT];
    }
    record[RECORD_SPREAD] = spread;
    record[CONTACT_GAP] = gap + dot3(normal, move);
    store3(record + CONTACT_SLIP, slip + move);
    float2 sides = compliances(m, candidate);
    float soft = fmax(sides.x, sides.y), hard = fmin(sides.x, sides.y);
    record[CONTACT_NORMAL_STIFFNESS] = record[CONTACT_TANGENT_STIFFNESS] =
        terms[TERMS_FIRMNESS] * (hard > 0 ? 1 / (hard + fmax(hard, soft / MOST_BOOST)) : FIRMNESS / soft);

    record[CONTACT_GRIP] = record[CONTACT_REACH] = record[CONTACT_SLACK] = record[CONTACT_FRICTION] = 0;
    record[RECORD_BIAS] = 0;
    m->states[candidate] = CHOSEN;
}

// BDF2 goes on from a substep with a part of its changes, and so would throw back whatever a contact had stopped. But
// the place that the two sides would coast to moves as under implicit Euler, where nothing bounces. This is the gap
// there, in units of their move.
INLINE float coasting_gap(const Meetings* m, int candidate, float gap) {
    global const float* record = RECORD(m, candidate);
    float4 carry = 0;
    for (int k = 0; k < 4; k++) {
        carry += record[RECORD_WEIGHTS + k] * CORNER(m, m->candidates[4 * candidate + k])[CORNER_CARRY];
    }
    return (1 - m->memory) * (1 - m->memory) * gap - m->memory * dot3(load3(record + CONTACT_NORMAL), carry);
}

// The stiffness of a contact that begins with one, given the load and the stiffness that it had.
INLINE float harden(global const float* terms, float first, float load, float last) {
    if (terms[TERMS_HARDEST] == 0) {
        return clamp(fmin(2 * load / terms[TERMS_TOLERANCE], HARDENING * last), first, MOST_HARDENING * first);
    }
    float needed = load / (RIGID_SINK * terms[TERMS_TOLERANCE]);
    float wanted = RIGID_EXCESS * needed < last ? RIGID_KEEPING * last : clamp(needed, last, RIGID_HARDENING * last);
    return fmax(first, fmin(wanted, terms[TERMS_HARDEST]));
}

INLINE void choose(const Meetings* m, int candidate, int kind, global const float* state, global const float* terms) {
    global float* record = RECORD(m, candidate);
    float4 normal = load3(record + CONTACT_NORMAL), weights = load4(record + RECORD_WEIGHTS), x[4], slip = 0;
    load_corners(m, candidate, kind, terms, (float4)0, x);
    // Measured from one corner, the height over a vast face rounds alike in every substep.
    bool over = kind == POINT_WATCH && weights.y * weights.z * weights.w != 0;
    float gap = (over ? dot3(normal, x[0]) - dot3(normal, x[1]) : dot3(normal, combine(weights, x))) -
                terms[TERMS_RADIUS];
    float slack = -gap, load = 0, last = 0, likeness = KIN;
    for (int i = 0; i < (int)state[STATE_COUNT]; i++) {
        global const float* old = MEMORY(state, i);
        if (dot3(normal, load3(old + MEMORY_NORMAL)) > likeness) {
            likeness = dot3(normal, load3(old + MEMORY_NORMAL));
            slack = fmin(-gap, old[MEMORY_SLACK] + at_least(old[MEMORY_GAP] - gap, 0));
            load = old[MEMORY_LOAD];
            slip = load3(old + MEMORY_SLIP);
            last = old[MEMORY_STIFFNESS];
        }
    }
    // A hard contact that a step has blundered into must not spring back.
    slack = at_least((terms[TERMS_HARDEST] > 0 ? -gap : slack) - terms[TERMS_SEPARATION], 0);
    float used = coasting_gap(m, candidate, gap + slack);
    start_contact(m, candidate, terms, used, slip);
    float stiffness = harden(terms, record[CONTACT_NORMAL_STIFFNESS], load, last);
    float preload = terms[TERMS_UNYIELDING] * load / stiffness;
    record[CONTACT_GAP] -= preload;
    record[RECORD_BIAS] = used - preload - gap;
    record[CONTACT_NORMAL_STIFFNESS] = record[CONTACT_TANGENT_STIFFNESS] = stiffness;
    record[CONTACT_SLACK] = slack;
    record[CONTACT_FRICTION] = terms[TERMS_FRICTION];
    record[CONTACT_GRIP] = terms[TERMS_FRICTION] * load;
}

// Takes the nearest candidate, dismisses those that its plane hides, and so on. A flat or a bulging surface gives one
// contact however it is cut into faces, and a corner gives one for each wall.
INLINE void sift(const Meetings* m, int first, int end, int kind, global const float* state,
                 global const float* terms) {
    for (int round = 0; round < end - first; round++) {
        int best = -1;
        float least = FLT_MAX;
        for (int candidate = first; candidate < end; candidate++) {
            float4 apart = load3(RECORD(m, candidate) + CONTACT_SLIP);
            if (m->states[candidate] > CHOSEN && dot3(apart, apart) < least) {
                least = dot3(apart, apart);
                best = candidate;
            }
        }
        if (best < 0) {
            return;
        }
        if (round == 0 && m->states[best] == BESIDE && kind == POINT_WATCH) {
            extend_face(m, best, terms);
        }
        float4 normal = load3(RECORD(m, best) + CONTACT_NORMAL);
        float height = dot3(normal, load3(RECORD(m, best) + CONTACT_SLIP)) - terms[TERMS_TOLERANCE] / 2;
        choose(m, best, kind, state, terms);
        for (int candidate = first; candidate < end; candidate++) {
            global const float* record = RECORD(m, candidate);
            float likeness = dot3(normal, load3(record + CONTACT_NORMAL));
            bool behind = dot3(normal, load3(record + CONTACT_SLIP)) > height;
            if (m->states[candidate] > CHOSEN && (likeness > ALIKE || (behind && m->states[candidate] == BESIDE))) {
                m->states[candidate] = DISMISSED;
            }
        }
    }
}

// A tie is a spring of no length, and so is glue. Bodies that are deep in each other are moved apart along one
// direction.
INLINE void join(const Meetings* m, int candidate, int kind, global const float* state, global const float* terms) {
    global float* record = RECORD(m, candidate);
    *(global float4*)(record + RECORD_WEIGHTS) = (float4)(1, -1 / 3.0f, -1 / 3.0f, -1 / 3.0f);
    float4 normal = load3(terms + TERMS_DIRECTION), x[4];
    store3(record + CONTACT_NORMAL, normal);
    if (kind != PARTING_WATCH) {
        load_corners(m, candidate, kind, terms, (float4)0, x);
        // Glue begins as slack as its gap, and is drawn in slowly.
        float4 apart = x[0] - x[1];
        float slack = kind == TIE_WATCH ? 0 : state[STATE_COUNT] > 0 ? MEMORY(state, 0)[MEMORY_SLACK] : length3(apart);
        slack = at_least(slack - terms[TERMS_SEPARATION], 0);
        apart -= shorten(apart, slack);
        start_contact(m, candidate, terms, dot3(normal, apart), apart);
        record[CONTACT_SLACK] = slack;
        record[CONTACT_GRIP] = record[CONTACT_REACH] = FLT_MAX;
    } else {
        start_contact(m, candidate, terms, -terms[TERMS_SEPARATION], (float4)0);
    }
    // Glue that is far stiffer than its load calls for would only lock the sweeps.
    if (kind == GLUE_WATCH) {
        float load = state[STATE_COUNT] * MEMORY(state, 0)[MEMORY_LOAD];
        float firm = harden(terms, record[CONTACT_NORMAL_STIFFNESS], load, MEMORY(state, 0)[MEMORY_STIFFNESS]);
        record[CONTACT_NORMAL_STIFFNESS] = fmin(firm, terms[TERMS_GLUE]);
        record[CONTACT_TANGENT_STIFFNESS] = fmin(firm, terms[TERMS_GLUE + 1]);
    }
}

INLINE void look_out(const Meetings* m, int w) {
    global const int* watch = m->watches + WATCH_SIZE * w;
    global const float *terms = m->terms + watch[WATCH_TERMS], *state = m->watch_states + watch[WATCH_STATE];
    int kind = watch[WATCH_KIND], first = watch[WATCH_FIRST], end = watch[WATCH_SIZE + WATCH_FIRST];
    if (kind > EDGE_WATCH) {
        join(m, first, kind, state, terms);
        return;
    }
    float4 lift = find_lift(state, terms);
    for (int candidate = first; candidate < end; candidate++) {
        m->states[candidate] = approach(m, candidate, kind, terms, lift);
    }
    sift(m, first, end, kind, state, terms);
}

INLINE void open_corners(const Body* b, Cue cue) {
    FOR_CORNERS(c, b) { open_corner(b, c); }
}

INLINE void open_shell(const Body* b, Cue cue) {
    share_open_corners(b, cue);
    publish(b, cue);
}

INLINE void keep_watch(const Island* island, Cue cue) {
    FOR_WATCHES(w, island) { look_out(&island->m, w); }
}

INLINE void list_contacts(const Island* island, Cue cue) {
    const Meetings* m = &island->m;
    FOR_SLICE(c, island->first_corner, island->end_corner, island) {
        int end = m->corner_starts[c];
        for (int i = end; i < m->corner_starts[c + 1]; i++) {
            int place = m->corner_places[i];
            if (m->states[place / 4] == CHOSEN && RECORD(m, place / 4)[RECORD_WEIGHTS + place % 4] != 0) {
                m->live[end++] = place;
            }
        }
        m->live_ends[c] = end;
        // The contacts have counted scenery's move, and from here on it stands still.
        CORNER(m, c)[CORNER_MOVE] = CORNER(m, c)[CORNER_ROLL] = 0;
    }
}

INLINE void meet(const Island* island, Cue cue) {
    FOR_SLICE(c, island->first_scenery, island->end_corner, island) {
        open_scenery(&island->m, c, cue.substep, island->schedule->substeps);
    }
    share_open_shell(island, cue);
    team_sync();
    share_keep_watch(island, cue);
    team_sync();
    share_list_contacts(island, cue);
}
