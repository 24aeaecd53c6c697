// Starts a substep: where each vertex would fly, and a first guess of where it will end.

// The share of its spin that rolling resistance takes from a body in one substep.
INLINE float rolling_loss(const Body* b, Rigid rigid, float h) {
    float torque = b->header->rolling_lever * b->summary[SUMMARY_GRIP];
    float momentum = b->inertia * h * h * length3(rigid.inertia.force);
    return fmin(0.5f, torque * h / (momentum + FLT_MIN));
}

INLINE void predict(const Body* b, int substep) {
    float h = effective_substep(b), memory = b->schedule->memory, loss = b->header->wobble_loss;
    FOR_EACH(v, substep == 0 ? b->vertex_count : 0) {
        b->position[v] -= load3(b->header->origin_shift);
    }
    Rigid rigid = measure_rigid(b, b->velocity, 0, b->velocity);
    if (RANK == 0) {
        store3(b->summary + SUMMARY_CENTRE, rigid.centre);
    }
    float4 spin = block_solve(rigid.inertia, rigid.inertia.force) * (loss - rolling_loss(b, rigid, h));

    float4 pull = load3(b->header->acceleration);
    float free_fall = dot3(pull, pull) * b->schedule->substep + FLT_MIN;
    FOR_EACH(v, b->vertex_count) {
        float4 velocity = b->velocity[v], kick = b->last_kick[v];
        // Blending the velocity toward the body's rigid motion damps wobble, and keeps both momenta.
        float4 drag = cross3(spin, b->position[v] - rigid.centre) - loss * (velocity - rigid.mean);
        float4 shift = h * (drag + memory * kick + velocity);
        b->aim[v] = (float4)((shift + h * h * pull).xyz, b->inertia * b->diagonals[v].x);

        // Adaptive start: guess as much of gravity as the vertex followed last time.
        float falling = dot3(kick, pull) / free_fall;
        shift += (falling < 1 ? at_least(falling, 0) : 1) * h * h * pull;

        b->last_move[v] *= memory;
        b->base[v] = b->position[v] + b->last_move[v];
        if (b->hold_of[v] >= 0) {
            shift = place_held(b, v, (substep + 1.0f) / b->schedule->substeps, shift);
        }
        b->shift[v] = shift;
        b->position[v] = b->base[v] + shift;
    }
    team_sync();
}
