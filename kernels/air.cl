// The air about a thin body, and the gas inside it. Both join gravity in each vertex's aim.
//
// With u the wind past a vertex and N its share of the area vectors of its triangles, the air presses along N with
// rho Cd |u| (u . N) / 2. The part of that along u is drag, and the rest is lift. A rope is dragged across itself.

// In m/s: below this, drag is linear, and so brings a swing to an end.
#define VISCOUS_SPEED 0.3f
// Drag along the surface, as a share of that across it.
#define SKIN_FRICTION 0.12f

// A sine's likeness, for a phase in turns.
INLINE real wave(real phase) {
    real t = phase - floor(phase) - 0.5f;
    return 16 * t * (fabs(t) - 0.5f);
}

INLINE Vec wind_at(const Body* b, Vec point) {
    Vec wind = vec_of(load3(b->thin->wind));
    for (int i = 0; i < GUSTS; i++) {
        global const float* gust = b->thin->gusts + GUST_SIZE * i;
        real phase = gust[GUST_PHASE] - time_left(b) * gust[GUST_ADVANCE];
        phase += vec_dot(vec_of(load3(gust + GUST_WAVE)), point);
        wind = vec_mad(wave(phase), vec_of(load3(gust + GUST_VELOCITY)), wind);
    }
    return wind;
}

// The area vector of each vertex x or, with no triangles, its first spring.
INLINE Vec facing_of(const Body* b, global const int* packet, int lane, Vec x) {
    if (packet[PACKET_EDGE_START] < packet[PACKET_EDGE_END]) {
        return vec_sub(gather(b->position, b->spring_vertices + PACKET * packet[PACKET_EDGE_START] + lane), x);
    }
    Vec sum = vec(0, 0, 0), last = sum;
    for (int row = packet[PACKET_FACE_START]; row < packet[PACKET_FACE_END]; row++) {
        Vec next = last;
        last = vec_sub(gather(b->position, b->fan_vertices + PACKET * row + lane), x);
        real share = load_real(b->fan_weights + 4 * PACKET * row + lane) > 0 ? (real)(1 / 6.0f) : (real)0;
        sum = vec_mad(share, vec_cross(next, last), sum);
    }
    return sum;
}

// `u` is the wind past each vertex.
INLINE Vec air_force(const Body* b, Vec u, Vec facing, real area, real inertia) {
    real square = vec_dot(u, u) + TINY;
    Vec along = vec_scale(vec_dot(u, facing) / (vec_dot(facing, facing) + TINY), facing), push = vec_sub(u, along);
    if (b->header->element_rows > 0) {
        push = vec_mad(b->thin->lift, along, vec_scale((1 - b->thin->lift) * vec_dot(along, u) / square, u));
    }
    // The step is explicit, so it may take no more than half of the speed.
    real rate = smaller(b->thin->drag * area * (sqrt(square) + VISCOUS_SPEED), inertia * effective_substep(b) / 2);
    return vec_scale(rate, vec_mad(SKIN_FRICTION, vec_sub(u, push), push));
}

// This member's share of the volume inside.
INLINE float enclosed_volume(const Body* b) {
    real volume = 0;
    FOR_LANES(packet, lane, b) {
        Vec x = load_own(b->position, packet, lane).v;
        real cone = vec_dot(x, facing_of(b, packet, lane, x)) / 3;
        volume += lane_numbers() < (real)(packet[PACKET_COUNT] - lane) ? cone : (real)0;
    }
    return sum_lanes(volume);
}

// The cue's factor is the pressure inside.
INLINE void push_air(const Body* b, Cue cue) {
    FOR_LANES(packet, lane, b) {
        Vec x = load_own(b->position, packet, lane).v, facing = facing_of(b, packet, lane, x);
        Vec u = vec_sub(wind_at(b, x), load_own(b->velocity, packet, lane).v);
        Vec4 diagonal = load_own(b->diagonals, packet, lane);
        real inertia = b->inertia * diagonal.v.x;
        Vec force = vec_mad(cue.factor, facing, air_force(b, u, facing, diagonal.v.z, inertia));
        Float4s moves = by_lanes(vec_scale(1 / inertia, force), 0);
        for (int k = 0; k < min(LANES, packet[PACKET_COUNT] - lane); k++) {
            b->aim[packet[PACKET_FIRST] + lane + k] += moves.lanes[k];
        }
    }
}

INLINE void blow(const Body* b, Cue cue) {
    bool inflated = b->thin->pressure != 0;
    if (b->thin->drag == 0 && !inflated) {
        return;
    }
    // Boyle's law, up to a limit for a balloon that is crushed flat.
    float volume = team_sum(b, inflated ? enclosed_volume(b) : 0);
    cue.factor = b->thin->pressure / at_least(volume * b->thin->over_volume, LEAST_VOLUME);
    share_push_air(b, cue);
}
