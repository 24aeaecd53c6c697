// The air about a thin body, and the gas inside it. Both join gravity in each vertex's aim.
//
// With u the wind past a vertex and N its share of the area vectors of its triangles, the air presses along N with
// rho Cd |u| (u . N) / 2. The part of that along u is drag, and the rest is lift. A rope is dragged across itself.

// In m/s: below this, drag is linear, and so brings a swing to an end.
#define VISCOUS_SPEED 0.3f
// Drag along the surface, as a share of that across it.
#define SKIN_FRICTION 0.12f

// A sine's likeness, for a phase in turns.
INLINE float wave(float phase) {
    float t = phase - floor(phase) - 0.5f;
    return 16 * t * (fabs(t) - 0.5f);
}

INLINE float4 wind_at(const Body* b, float4 point) {
    float4 wind = load3(b->thin->wind);
    for (int i = 0; i < GUSTS; i++) {
        global const float* gust = b->thin->gusts + GUST_SIZE * i;
        float phase = gust[GUST_PHASE] - time_left(b) * gust[GUST_ADVANCE] + dot3(load3(gust + GUST_WAVE), point);
        wind += wave(phase) * load3(gust + GUST_VELOCITY);
    }
    return wind;
}

// Sets each vertex's step to its area vector or, with no triangles, to its first spring.
INLINE void find_facings(const Body* b) {
    FOR_EACH(i, b->header->packet_count * (PACKET / LANES)) {
        global const int* packet = b->packets + PACKET_SIZE * (i * LANES / PACKET);
        int lane = i * LANES % PACKET;
        Vec x = gather(b->position, own_vertices(packet, lane)), sum = vec(0, 0, 0);
        for (int row = packet[PACKET_FACE_START]; row < packet[PACKET_FACE_END]; row++) {
            global const int* others = b->fan_vertices + 2 * PACKET * row + lane;
            sum = vec_mad(1 / 6.0f, vec_cross(vec_sub(gather(b->position, load_indices(others)), x),
                                              vec_sub(gather(b->position, load_indices(others + PACKET)), x)), sum);
        }
        if (packet[PACKET_EDGE_START] < packet[PACKET_EDGE_END]) {
            global const int* others = b->spring_vertices + PACKET * packet[PACKET_EDGE_START] + lane;
            sum = vec_sub(gather(b->position, load_indices(others)), x);
        }
        float4 facings[LANES];
        transpose(sum, 0, facings);
        for (int k = 0; k < LANES && lane + k < packet[PACKET_COUNT]; k++) {
            b->step[packet[PACKET_FIRST] + lane + k] = facings[k];
        }
    }
    team_sync();
}

INLINE float4 air_force(const Body* b, int v, float4 facing) {
    float4 u = wind_at(b, b->position[v]) - b->velocity[v];
    float square = dot3(u, u) + TINY, area = b->diagonals[v].z;
    float4 along = dot3(u, facing) / (dot3(facing, facing) + TINY) * facing, push = u - along;
    if (b->header->element_rows > 0) {
        push = b->thin->lift * along + (1 - b->thin->lift) * dot3(along, u) / square * u;
    }
    // The step is explicit, so it may take no more than half of the speed.
    float rate = fmin(b->thin->drag * area * (sqrt(square) + VISCOUS_SPEED), b->aim[v].w * effective_substep(b) / 2);
    return rate * (push + SKIN_FRICTION * (u - push));
}

INLINE void blow(const Body* b) {
    bool inflated = b->thin->pressure != 0;
    if (b->thin->drag == 0 && !inflated) {
        return;
    }
    find_facings(b);
    float volume = 0;
    FOR_EACH(v, inflated ? b->vertex_count : 0) {
        volume += dot3(b->position[v], b->step[v]) / 3;
    }
    // Boyle's law, up to a limit for a balloon that is crushed flat.
    float pressure = b->thin->pressure / at_least(team_sum(b, volume) * b->thin->over_volume, LEAST_VOLUME);
    FOR_EACH(v, b->vertex_count) {
        float4 force = pressure * b->step[v] + (b->thin->drag > 0 ? air_force(b, v, b->step[v]) : (float4)0);
        b->aim[v] += force / b->aim[v].w;
    }
}
