// Starts a substep: where each vertex would fly, and a first guess of where it will end.

// Rolling resistance is a spring and a dashpot on the body's spin, capped like friction: it lets a ball roll, and stops
// it dead at the end. They are as stiff as an explicit step allows, and critically damped.
#define ROLLING_SPRING 0.03f
#define ROLLING_DASHPOT 0.4f

#define RIGID_FITS 3

INLINE float4 shorten(float4 v, float most) { return length3(v) > most ? v * (most / length3(v)) : v; }

// A rigid body is four equal masses with its inertia. This puts its guess in the nearest rigid pose, by Newton's
// method.
INLINE void make_rigid(const Body* b) {
    float4 centre = (b->position[0] + b->position[1] + b->position[2] + b->position[3]) / 4, q = b->node_turn[0];
    for (int fit = 0; fit < RIGID_FITS; fit++) {
        Block inertia = empty_block();
        for (int v = 0; v < 4; v++) {
            float4 arm = turn(q, b->rest[v]);
            inertia.force += cross3(arm, b->position[v] - centre - arm);
            stiffen(&inertia, dot3(arm, arm), -1, arm);
        }
        q = twisted(q, shorten(block_solve(inertia, inertia.force), 1) / 2);
    }
    b->node_turn[0] = q;
    float h = effective_substep(b);
    for (int v = 0; v < 4; v++) {
        float4 arm = turn(q, b->rest[v]);
        b->aim[v] += h * h * cross3(load3(b->header->turning), arm);
        advance(b, v, centre + arm - b->position[v]);
    }
}

// The first substep also follows the origin.
INLINE float16 sum_velocities(const Body* b, Cue cue) {
    if (cue.substep == 0) {
        float4 origin_shift = load3(b->header->origin_shift);
        FOR_VERTICES(v, b) { b->position[v] -= origin_shift; }
    }
    return sum_field(b, b->velocity, 0, b->velocity);
}

// Quasistatic bodies, XPBD and the simple first guesses.
INLINE void guess_otherwise(const Body* b, int v, float4 drag, float4* aim, float4* shift) {
    float4 pull = load3(b->header->acceleration), stay = -b->schedule->memory * b->last_move[v];
    float h = effective_substep(b), whole = b->schedule->substep;
    if (b->header->settling > 0) {
        // A quasistatic vertex has only a weak spring to where it is, which pulls no more once it has arrived.
        *aim = stay + b->header->settling * pull;
        *shift = stay + FOLLOWING * b->last_move[v];
    } else if (is_projected(b)) {
        // XPBD leaves errors that BDF2 would carry on until they grew. It flies as under implicit Euler.
        *aim = *shift = stay + b->last_move[v] + whole * (drag + whole * pull);
    } else if (b->header->start == STANDING_START) {
        *shift = stay;
    } else {
        *shift = b->header->start == COASTING_START ? *aim - h * h * pull : *aim;
    }
}

INLINE void fly(const Body* b, Cue cue) {
    float h = effective_substep(b), memory = b->schedule->memory, loss = b->header->wobble_loss;
    float4 pull = load3(b->header->acceleration);
    float free_fall = dot3(pull, pull) * b->schedule->substep + FLT_MIN, restraint = b->thin->restraint;
    bool thin = b->thin->present;
    bool usual = b->header->start == ADAPTIVE_START && !is_projected(b) && b->header->settling == 0;
    FOR_VERTICES(v, b) {
        float4 position = b->position[v], velocity = b->velocity[v], kick = b->last_kick[v], diagonal = b->diagonals[v];
        // Blending the velocity toward the body's rigid motion damps wobble, and keeps both momenta.
        float4 drag = cross3(cue.spin, position - cue.centre) - loss * (velocity - cue.calm);
        drag *= thin ? diagonal.w : 1;
        float4 shift = h * (drag + memory * kick + velocity), aim = shift + h * h * pull;

        // Adaptive start: guess as much of gravity as the vertex followed last time. Cloth would feed that guess its
        // own noise, and shiver for ever, so it goes by the whole body.
        float falling = thin ? b->thin->falling : dot3(kick, pull) / free_fall;
        shift += (falling < 1 ? at_least(falling, 0) : 1) * h * h * pull;
        // Holding the guess back leaves alone whatever the solver finds, and damps the shiver that it cannot.
        shift -= restraint * h * kick;
        if (!usual) {
            guess_otherwise(b, v, drag, &aim, &shift);
        }
        float4 carry = memory * b->last_move[v], base = position + carry;
        b->aim[v] = (float4)(aim.xyz, b->inertia * diagonal.x);
        b->last_move[v] = carry;
        b->base[v] = base;
        if (b->hold_of[v] >= 0) {
            shift = place_held(b, v, (cue.substep + 1.0f) / b->schedule->substeps, shift);
        }
        b->shift[v] = shift;
        b->position[v] = base + shift;
    }
}

INLINE void predict(const Body* b, Cue cue) {
    float h = effective_substep(b), loss = b->header->wobble_loss;
    float most = b->header->rolling_lever * b->summary[SUMMARY_GRIP] / (b->inertia * h);
    float4 wind_up = load3(b->summary + SUMMARY_WIND_UP);
    Rigid rigid = fit_rigid(b, share_sum_velocities(b, cue), xyz(b->velocity[0]));
    wind_up = shorten(wind_up + ROLLING_SPRING * rigid.inertia.force, most);
    if (RANK == 0) {
        store3(b->summary + SUMMARY_CENTRE, rigid.centre);
        store3(b->summary + SUMMARY_WIND_UP, wind_up);
        b->summary[SUMMARY_TIME_LEFT] = 1 - (cue.substep + 1.0f) / b->schedule->substeps;
    }
    float4 resistance = shorten(wind_up + ROLLING_DASHPOT * rigid.inertia.force, most);
    float4 spin = block_solve(rigid.inertia, loss * rigid.inertia.force - resistance);

    // A thin body that hangs from something is damped toward the motion of that.
    cue.calm = b->thin->anchored ? load3(b->thin->calm) : rigid.mean;
    cue.spin = b->thin->anchored ? (float4)0 : spin;
    cue.centre = rigid.centre;
    share_fly(b, cue);
    FOR_EACH(t, is_projected(b) ? b->cluster_starts[b->colour_starts[b->header->colour_count]] : 0) {
        b->multipliers[t] = 0;
    }
    team_sync();
    if (RANK == 0 && b->header->rigid) {
        make_rigid(b);
    }
    team_sync();
}
