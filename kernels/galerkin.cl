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

// Stores (a, tension) for each element, and after them all (b, 0).
INLINE void find_tangents(const Body* b, int elements) {
    FOR_EACH(i, b->header->element_rows * (PACKET / LANES)) {
        int row = i * LANES / PACKET, lane = i * LANES % PACKET;
        global const int* corners = b->triangle_corners + 3 * PACKET * row + lane;
        global const float* weights = b->triangle_weights + 4 * PACKET * row + lane;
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
    FOR_EACH(link, b->thin->link_count) {
        global const float* weights = b->link_weights + 3 * link;
        float4 e = b->position[b->link_ends[2 * link + 1]] - b->position[b->link_ends[2 * link]];
        float length = sqrt(dot3(e, e) + TINY), rest = weights[1] - time_left(b) * weights[2];
        float across = weights[0] * fmin(fabs(length - rest) / length, 1.0f);
        e *= sqrt((weights[0] - across) / 2) / length;
        across += (bending_at(b, b->link_ends[2 * link]) + bending_at(b, b->link_ends[2 * link + 1])) / (2 * 4);
        b->tangents[PACKET * b->header->element_rows + link] = (float4)(e.xyz, across);
    }
    team_sync();
}

// Adds a vertex's own block to a node's column. `support` is the vertex's place among those that the node carries.
INLINE void add_vertex(const Body* b, global Matrix* column, int node, int support, Matrix block) {
    int first = 4 * b->support_vertices[support];
    for (int place = first; place < first + 4; place++) {
        if (b->nodes_of[place] >= node) {
            column[b->nodes_of[place] - node] += b->support_weights[support] * b->node_weights[place] * block;
        }
    }
}

// A patch's block for two nodes is bilinear in their slopes.
typedef struct {
    Matrix aa, ab, ba, bb;
} Stiffness;

INLINE Stiffness stiffness_of(const Body* b, int patch, int elements) {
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

// A team assembles column by column. A lone member has no one to race, and takes the slopes as they lie.
INLINE void assemble_columns(const Body* b, int first_node, int end_node, int elements) {
    for (int i = first_node * b->thin->band_width, end = end_node * b->thin->band_width; i < end; i++) {
        ELASTIC_BAND(b)[i] = b->inertia * b->node_masses[i] * IDENTITY;
    }
    Stiffness k = {(Matrix)0, (Matrix)0, (Matrix)0, (Matrix)0};
    for (int i = b->slope_starts[first_node], end = b->slope_starts[end_node], patch = -1; i < end; i++) {
        int slope = TEAM > 1 ? b->slope_places[i] : i;
        if (SLOPE_SAMPLE(b, slope) / PATCH_SAMPLES != patch) {
            patch = SLOPE_SAMPLE(b, slope) / PATCH_SAMPLES;
            k = stiffness_of(b, patch, elements);
        }
        add_slope(b, slope, k);
    }
}

// Soft bending is small beside the inertia, so it is lumped, which bounds it.
INLINE void lump_bending(const Body* b, int node) {
    int first = b->support_starts[node], end = b->support_starts[node + 1];
    float stiffness = blend(b->pulls, b->support_vertices, b->support_weights, first, end).w;
    *block_at(b, ELASTIC_BAND(b), node, node) += stiffness * IDENTITY;
}

// Keeps the stiffness of each vertex's contacts at its own probe, and returns whether any has some.
INLINE bool gather_contacts(const Body* b) {
    float stiffness = 0;
    FOR_EACH(v, b->vertex_count) {
        if (b->touching[v]) {
            Block block = empty_block();
            add_contacts_around(b, v, (float4)0, &block);
            b->probe_blocks[4 * v] = block.x;
            b->probe_blocks[4 * v + 1] = block.y;
            b->probe_blocks[4 * v + 2] = block.z;
            stiffness += block.x.x + block.y.y + block.z.z;
        }
    }
    return team_sum(b, stiffness) > 0;
}

INLINE void complete_column(const Body* b, int node, bool pressed) {
    global Matrix* column = block_at(b, FACTOR_BAND(b), node, node);
    global const Matrix* elastic = block_at(b, ELASTIC_BAND(b), node, node);
    for (int i = 0, width = b->thin->band_width; i < width; i++) {
        column[i] = elastic[i];
    }
    for (int i = b->support_starts[node]; pressed && i < b->support_starts[node + 1]; i++) {
        if (b->touching[b->support_vertices[i]]) {
            global const float4* kept = b->probe_blocks + 4 * b->support_vertices[i];
            add_vertex(b, column, node, i, matrix(kept[0], kept[1], kept[2]));
        }
    }
    *column += b->thin->ridge * (column[0].s0 + column[0].s5 + column[0].sa) * IDENTITY;
}

INLINE float4 prolong_thin(const Body* b, int v, global const float4* moves) {
    return blend(moves, b->nodes_of + 4 * v, b->node_weights + 4 * v, 0, 4);
}

INLINE void open_galerkin(const Body* b, int substep, bool extra) {
    bool stale = substep % b->thin->assembly_period == 0 && !extra;
    int elements = PACKET * b->header->element_rows + b->thin->link_count;
    if (stale) {
        find_tangents(b, elements);
    }
    if (stale && TEAM == 1) {
        assemble_columns(b, 0, b->node_count, elements);
    }
    bool pressed = gather_contacts(b), refactor = pressed || stale;
    FOR_EACH(node, b->node_count) {
        if (stale && TEAM > 1) {
            assemble_columns(b, node, node + 1, elements);
        }
        if (stale && b->thin->bending > 0 && !b->thin->stiff) {
            lump_bending(b, node);
        }
        if (refactor) {
            complete_column(b, node, pressed);
        }
        RESIDUAL(b)[node] = restrict_to(b, node);
    }
    if (refactor) {
        factor_band(b, FACTOR_BAND(b));
    }
}

// Sets work to the nodes' share of the corners' forces.
INLINE void restrict_galerkin(const Body* b) {
    FOR_EACH(v, b->vertex_count) { b->step[v] = b->touching[v] > 1 ? spot_force(b, v) : (float4)0; }
    team_sync();
    FOR_EACH(node, b->node_count) { WORK(b)[node] = restrict_to(b, node); }
}
