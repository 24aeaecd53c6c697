// A thin body's coarse level: the vertices move by P z, and M = P^T H P.
//
// Cloth is stiff only along itself, and folds, so no matrix made at rest will do. H is that of the sweeps, as it is
// now. It bounds the energy's own curvature, so the cloth needs no guard, however the cloth is wrinkled. With tangents
// a and b scaled by the root of the stiffness, and u = F g for a node's slope g, an element gives two nodes
//     (g . g') (a a^T + b b^T + tension I) + u' u^T + lambda / mu u u'^T.
// Patches says how many triangles are added at once.

#define ELASTIC_BAND(b) ((b)->bands)
#define FACTOR_BAND(b) ((b)->bands + (b)->node_count * (b)->thin->band_width)

// Bending that is found before every pass counts as a tension that bounds it. A tension T stiffens the vertices of a
// grid by at most 8 T, and those of a line by 4 T. Bending that is found once is part of each vertex's own block.
INLINE float bending_at(const Body* b, int v) { return b->thin->stiff ? b->thin->kinking * b->pulls[v].w : 0; }

INLINE int elements_of(const Body* b) { return PACKET * b->header->element_rows + b->thin->link_count; }

// Stores (a, tension) for each element, and after them all (b, 0).
INLINE void find_tangents(const Body* b, Cue cue) {
    int elements = elements_of(b);
    FOR_SLICE(i, 0, b->header->element_rows * (PACKET / LANES), b) {
        int row = i * LANES / PACKET, lane = i * LANES % PACKET;
        global const int* corners = b->triangle_corners + 3 * PACKET * row + lane;
        global const float* weights = b->triangle_weights + 4 * PACKET * row + lane;
        read_ahead(corners, 3);
        read_ahead(weights, 4);
        Strain e = strain_of(gather(b->position, corners), gather(b->position, corners + PACKET),
                             gather(b->position, corners + 2 * PACKET), weights);
        Stress s = stress_of(b, e);
        real area = load_real(weights + 3 * PACKET), root = sqrt(area * s.scale * b->mu);
        store_run(b->tangents + i * LANES, vec_scale(root, e.a), area * s.tension);
        store_run(b->tangents + elements + i * LANES, vec_scale(root, e.b), 0);
        for (int k = 0; k < LANES && b->thin->stiff; k++) {
            float sum = 0;
            for (int corner = 0; corner < 3; corner++) {
                sum += bending_at(b, corners[PACKET * corner + k]);
            }
            b->tangents[i * LANES + k].w += weights[3 * PACKET + k] * sum / (3 * 8);
        }
    }
    FOR_SLICE(link, 0, b->thin->link_count, b) {
        global const float* weights = b->link_weights + 3 * link;
        float4 e = b->position[b->link_ends[2 * link + 1]] - b->position[b->link_ends[2 * link]];
        float length = sqrt(dot3(e, e) + TINY), rest = weights[1] - time_left(b) * weights[2];
        float across = weights[0] * fmin(fabs(length - rest) / length, 1.0f);
        e *= sqrt((weights[0] - across) / 2) / length;
        across += (bending_at(b, b->link_ends[2 * link]) + bending_at(b, b->link_ends[2 * link + 1])) / (2 * 4);
        b->tangents[PACKET * b->header->element_rows + link] = (float4)(e.xyz, across);
    }
}

// A patch's block for two nodes is bilinear in their slopes.
typedef struct {
    Matrix aa, ab, ba, bb;
} Stiffness;

INLINE Stiffness stiffness_of(const Body* b, int patch) {
    int elements = elements_of(b);
    Matrix aa = 0, ab = 0, ba = 0, bb = 0;
    float tension = 0;
    for (int i = b->patch_starts[patch]; i < b->patch_starts[patch + 1]; i++) {
        float4 up = b->tangents[b->patch_elements[i]], along = b->tangents[elements + b->patch_elements[i]];
        float cosine = b->patch_turns[2 * i], sine = b->patch_turns[2 * i + 1];
        float4 first = cosine * xyz(up) + sine * along, second = cosine * along - sine * xyz(up);
        aa += down(first) * across(first);
        ab += down(first) * across(second);
        ba += down(second) * across(first);
        bb += down(second) * across(second);
        tension += up.w;
    }
    Matrix even = aa + bb + tension * IDENTITY;
    float swelling = b->lambda / b->mu;
    Stiffness k = {even + (1 + swelling) * aa, ab + swelling * ba, ba + swelling * ab, even + (1 + swelling) * bb};
    return k;
}

#define SLOPE_NODE(b, slope) ((b)->slope_keys[2 * (slope)])
#define SLOPE_SAMPLE(b, slope) ((b)->slope_keys[2 * (slope) + 1])

// Adds a sample's share of the column of one of its slopes' nodes.
INLINE void add_slope(const Body* b, int own, Stiffness k) {
    global Matrix* column = block_at(b, ELASTIC_BAND(b), 0, SLOPE_NODE(b, own));
    global const float* g = b->slopes + 2 * own;
    Matrix along_a = g[0] * k.aa + g[1] * k.ba, along_b = g[0] * k.ab + g[1] * k.bb;
    int sample = SLOPE_SAMPLE(b, own);
    do {
        column[SLOPE_NODE(b, own)] += b->slopes[2 * own] * along_a + b->slopes[2 * own + 1] * along_b;
    } while (SLOPE_SAMPLE(b, ++own) == sample);
}

// A team assembles column by column. A lone member takes its nodes' slopes as they lie, and so meets each patch once.
INLINE void assemble_columns(const Body* b, int first_node, int end_node) {
    for (int i = first_node * b->thin->band_width, end = end_node * b->thin->band_width; i < end; i++) {
        ELASTIC_BAND(b)[i] = b->inertia * b->node_masses[i] * IDENTITY;
    }
    int first = TEAM > 1 ? b->slope_starts[first_node] : INT_MAX, end = TEAM > 1 ? b->slope_starts[end_node] : 0;
    for (int node = first_node; TEAM == 1 && node < end_node; node++) {
        if (b->slope_starts[node] < b->slope_starts[node + 1]) {
            first = min(first, b->slope_places[b->slope_starts[node]]);
            end = max(end, b->slope_places[b->slope_starts[node + 1] - 1] + 1);
        }
    }
    Stiffness k = {(Matrix)0, (Matrix)0, (Matrix)0, (Matrix)0};
    for (int i = first, patch = -1; i < end; i++) {
        int slope = TEAM > 1 ? b->slope_places[i] : i;
        if (SLOPE_NODE(b, slope) >= first_node && SLOPE_NODE(b, slope) < end_node) {
            if (SLOPE_SAMPLE(b, slope) / PATCH_SAMPLES != patch) {
                patch = SLOPE_SAMPLE(b, slope) / PATCH_SAMPLES;
                k = stiffness_of(b, patch);
            }
            add_slope(b, slope, k);
        }
    }
}

// Soft bending is small beside the inertia, so it is lumped, which bounds it.
INLINE void lump_bending(const Body* b, int node) {
    int first = b->support_starts[node], end = b->support_starts[node + 1];
    float stiffness = blend(b->pulls, b->support_vertices, b->support_weights, first, end).w;
    *block_at(b, ELASTIC_BAND(b), node, node) += stiffness * IDENTITY;
}

INLINE bool is_stale(const Body* b, Cue cue) { return cue.substep % b->thin->assembly_period == 0 && !cue.extra; }

// Sets the nodes' residuals, and their columns without contacts if those are stale.
INLINE void open_columns(const Body* b, Cue cue) {
    bool stale = is_stale(b, cue);
#if CPU_SHAPE
    if (stale) {
        assemble_columns(b, CUT(0, b->node_count, b, 0), CUT(0, b->node_count, b, 1));
    }
#endif
    FOR_SLICE(node, 0, b->node_count, b) {
        if (stale && TEAM > 1) {
            assemble_columns(b, node, node + 1);
        }
        if (stale && b->thin->bending > 0 && !b->thin->stiff) {
            lump_bending(b, node);
        }
        RESIDUAL(b)[node] = restrict_to(b, node);
    }
}

// The stiffness of a touching vertex's contacts, which the residual's pass has kept.
INLINE global const Matrix* kept_stiffness(const Body* b, int v) { return (global const Matrix*)b->probe_blocks + v; }

INLINE bool is_pressed(const Body* b, int v) {
    global const float4* kept = columns(kept_stiffness(b, v));
    return b->touching[v] && kept[0].x + kept[1].y + kept[2].z > 0;
}

// Adds a vertex's contacts to the column of one of its nodes. Those ascend, and any with no weight are last.
INLINE void add_vertex(const Body* b, int v, int own) {
    global const int* nodes = b->nodes_of + 4 * v;
    global const float* weights = b->node_weights + 4 * v;
    global Matrix* column = block_at(b, FACTOR_BAND(b), 0, nodes[own]);
    Matrix block = weights[own] * *kept_stiffness(b, v);
    for (int other = own; other < 4 && weights[other] > 0; other++) {
        column[nodes[other]] += weights[other] * block;
    }
}

// A team goes node by node. A lone member has no one to race, and goes vertex by vertex.
INLINE void add_contact_columns(const Body* b) {
    FOR_EACH(node, TEAM > 1 ? b->node_count : 0) {
        for (int i = b->support_starts[node]; i < b->support_starts[node + 1]; i++) {
            for (int v = b->support_vertices[i], own = 0; own < 4 && is_pressed(b, v); own++) {
                if (b->nodes_of[4 * v + own] == node) {
                    add_vertex(b, v, own);
                }
            }
        }
    }
    FOR_EACH(v, TEAM == 1 ? b->vertex_count : 0) {
        for (int own = is_pressed(b, v) ? 0 : 4; own < 4; own++) {
            add_vertex(b, v, own);
        }
    }
}

INLINE float4 prolong_thin(const Body* b, int v, global const float4* moves) {
    return blend(moves, b->nodes_of + 4 * v, b->node_weights + 4 * v, 0, 4);
}

INLINE void open_galerkin(const Body* b, Cue cue) {
    if (is_stale(b, cue)) {
        share_find_tangents(b, cue);
    }
    team_sync();
    share_open_columns(b, cue);
    bool found = false;
    for (int v = RANK; v < b->vertex_count && !found; v += TEAM) {
        found = is_pressed(b, v);
    }
    bool pressed = team_sum(b, (float)found) > 0;
    if (!pressed && !is_stale(b, cue)) {
        return;
    }
    FOR_EACH(node, b->node_count) {
        for (int width = b->thin->band_width, i = width * node; i < width * (node + 1); i++) {
            FACTOR_BAND(b)[i] = ELASTIC_BAND(b)[i];
        }
    }
    if (pressed) {
        add_contact_columns(b);
    }
    FOR_EACH(node, b->node_count) {
        global Matrix* pivot = block_at(b, FACTOR_BAND(b), node, node);
        *pivot += b->thin->ridge * (pivot->s0 + pivot->s5 + pivot->sa) * IDENTITY;
    }
    factor_band(b, FACTOR_BAND(b));
}

// Sets work to the nodes' share of the corners' forces.
INLINE void restrict_galerkin(const Body* b) {
    FOR_EACH(v, b->vertex_count) { b->step[v] = b->touching[v] > 1 ? spot_force(b, v) : (float4)0; }
    team_sync();
    FOR_EACH(node, b->node_count) { WORK(b)[node] = restrict_to(b, node); }
}
