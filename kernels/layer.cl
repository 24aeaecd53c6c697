// Multiresolution cloth (Chen, Han, Chen and Teran, 2024, section 8.2), with one coarser layer of the same material.
//
// The layer is solved alone first, since a sweep carries news four times as far in it. Then the two are swept in turn,
// tied by weak springs that fade, so that the last sweeps solve the cloth's own problem. The springs act on what each
// has added to the first guess, and so flatten no wrinkle. A spring of no length only changes a vertex's aim.

// The ties of one of the layer's vertices, as a share of Young's modulus. Any firmer, and it would lock the cloth.
#define TIE 0.5f
// In multiples of its mass: what holds a vertex of the layer that lies at a pin.
#define LAYER_PIN 1e6f
// The share of a pin's weight at which it does.
#define NEAR_PIN 0.25f

#define OWN_AIM(b) ((b)->iterates)
#define GUESS(b) ((b)->iterates + (b)->vertex_count)

INLINE float4 across_ties(const Body* b, int v, global const float4* field) {
    return blend(field, b->tie_vertices, b->tie_weights, 4 * v, 4 * v + 4);
}

// What the other side has added to its guess, at a vertex.
INLINE float4 gain_across(const Body* b, int v, const Body* other) {
    return across_ties(b, v, other->shift) - across_ties(b, v, GUESS(other));
}

INLINE void tie_vertex(const Body* b, int v, const Body* other, float mass_share, float stiffness) {
    float4 aim = OWN_AIM(b)[v], target = GUESS(b)[v] + gain_across(b, v, other);
    float total = mass_share * aim.w + stiffness;
    b->aim[v] = (float4)((aim + stiffness / total * (target - aim)).xyz, total);
}

INLINE void seed_layer(const Body* b, const Body* layer, int v) {
    float pinned = 0;
    float4 pin_shift = 0;
    for (int place = 4 * v; place < 4 * v + 4; place++) {
        float weight = freedoms(b, layer->tie_vertices[place]) == PIN ? layer->tie_weights[place] : 0;
        pinned += weight;
        pin_shift += weight * b->shift[layer->tie_vertices[place]];
    }
    float4 shift = across_ties(layer, v, b->shift), aim = across_ties(layer, v, b->aim);
    layer->base[v] = across_ties(layer, v, b->base);
    layer->shift[v] = GUESS(layer)[v] = shift;
    layer->position[v] = layer->base[v] + shift;
    float mass = b->inertia * layer->diagonals[v].x;
    layer->aim[v] = OWN_AIM(layer)[v] =
        pinned > NEAR_PIN ? (float4)(pin_shift.xyz / pinned, LAYER_PIN * mass) : (float4)(aim.xyz, mass);
}

// It is one member's job: a colour of the layer has too little work to be worth a barrier.
INLINE void sweep_layer(const Body* layer, bool backwards) {
    for (int done = 0, count = layer->header->packet_count * (PACKET / LANES); done < count; done++) {
        int i = backwards ? count - 1 - done : done;
        global const int* packet = layer->packets + PACKET_SIZE * (i * LANES / PACKET);
        int lane = i * LANES % PACKET;
        if (lane < packet[PACKET_COUNT]) {
            Blocks sum = {{0, 0, 0}, 0, 0, 0, 0, 0, 0};
            Vec x = load_own(layer->position, packet, lane).v;
            add_triangles(layer, packet[PACKET_FACE_START] + 1, packet[PACKET_FACE_END], lane, x, true, &sum);
            complete_blocks(layer, packet, lane, &sum);
            Float4s moves = by_lanes(solve_blocks(sum), 0);
            for (int k = 0; k < min(LANES, packet[PACKET_COUNT] - lane); k++) {
                advance(layer, packet[PACKET_FIRST] + lane + k, moves.lanes[k]);
            }
        }
    }
}

INLINE void follow_layer(const Body* b, const Body* layer, bool first, float tie) {
    float stiffness = TIE * tie * b->thin->young, ratio = (float)b->vertex_count / layer->vertex_count;
    FOR_EACH(v, b->thin->layer > 0 && (first || tie > 0) ? layer->vertex_count : 0) {
        if (first) {
            seed_layer(b, layer, v);
        } else {
            tie_vertex(layer, v, b, tie, stiffness);
        }
    }
    team_sync();
    FOR_EACH(i, b->thin->layer > 0) {
        for (int sweep = 0; sweep < (first ? LAYER_SWEEPS : tie > 0); sweep++) {
            sweep_layer(layer, sweep % 2 == 1);
        }
    }
    team_sync();
    FOR_EACH(v, b->thin->layer > 0 ? b->vertex_count : 0) {
        if (first) {
            OWN_AIM(b)[v] = b->aim[v];
            GUESS(b)[v] = b->shift[v];
            advance(b, v, project(b, v, gain_across(b, v, layer)));
        } else {
            tie_vertex(b, v, layer, 1, stiffness / ratio);
        }
    }
}
