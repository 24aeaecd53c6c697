// A thin body's coarse level: the vertices move by P z, and M = P^T H P.
//
// Cloth is stiff only along itself, and folds, so no matrix made at rest will do. H is that of the sweeps, as it is
// now. It bounds the energy's own curvature, so the cloth needs no guard, however the cloth is wrinkled. With tangents
// a and b scaled by the root of the stiffness, and u = F g for a node's slope g, an element gives two nodes
//     (g . g') (a a^T + b b^T + tension I) + u' u^T + lambda / mu u u'^T.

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

// An element's block for two nodes is bilinear in their slopes.
typedef struct {
    Matrix aa, ab, ba, bb;
} Stiffness;

INLINE Stiffness stiffness_of(const Body* b, int element, int elements) {
    float4 first = xyz(b->tangents[element]), second = b->tangents[elements + element];
    Matrix aa = down(first) * across(first), ab = down(first) * across(second);
    Matrix ba = down(second) * across(first), bb = down(second) * across(second);
    Matrix even = aa + bb + b->tangents[element].w * IDENTITY;
    float swelling = b->lambda / b->mu;
    Stiffness k = {even + (1 + swelling) * aa, ab + swelling * ba, ba + swelling * ab, even + (1 + swelling) * bb};
    return k;
}

#define SLOPE_NODE(b, slope) ((b)->slope_keys[2 * (slope)])
#define SLOPE_ELEMENT(b, slope) ((b)->slope_keys[2 * (slope) + 1])

// Adds an element's share of the column of one of its slopes' nodes.
INLINE void add_slope(const Body* b, int own, int element, Stiffness k) {
    global Matrix* column = block_at(b, ELASTIC_BAND(b), 0, SLOPE_NODE(b, own));
    global const float* g = b->slopes + 2 * own;
    Matrix along_a = g[0] * k.aa + g[1] * k.ba, along_b = g[0] * k.ab + g[1] * k.bb;
    do {
        column[SLOPE_NODE(b, own)] += b->slopes[2 * own] * along_a + b->slopes[2 * own + 1] * along_b;
    } while (SLOPE_ELEMENT(b, ++own) == element);
}

// A team assembles column by column. A lone member has no one to race, and takes each element once.
INLINE void assemble_elements(const Body* b, int elements) {
    for (int i = 0, blocks = b->node_count * b->thin->band_width; i < blocks; i++) {
        ELASTIC_BAND(b)[i] = 0;
    }
    for (int slope = 0, element; (element = SLOPE_ELEMENT(b, slope)) >= 0;) {
        for (Stiffness k = stiffness_of(b, element, elements); SLOPE_ELEMENT(b, slope) == element; slope++) {
            add_slope(b, slope, element, k);
        }
    }
}

INLINE void assemble_column(const Body* b, int node, int elements) {
    global Matrix* column = block_at(b, ELASTIC_BAND(b), node, node);
    if (TEAM > 1) {
        for (int i = 0; i < b->thin->band_width; i++) {
            column[i] = 0;
        }
        for (int i = b->slope_starts[node]; i < b->slope_starts[node + 1]; i++) {
            int element = SLOPE_ELEMENT(b, b->slope_places[i]);
            add_slope(b, b->slope_places[i], element, stiffness_of(b, element, elements));
        }
    }
    for (int i = 0; i < b->thin->band_width; i++) {
        column[i] += b->inertia * b->node_masses[b->thin->band_width * node + i] * IDENTITY;
    }
    // Soft bending is small beside the inertia, so it is lumped, which bounds it.
    if (b->thin->bending > 0 && !b->thin->stiff) {
        int first = b->support_starts[node], end = b->support_starts[node + 1];
        *column += blend(b->pulls, b->support_vertices, b->support_weights, first, end).w * IDENTITY;
    }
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
        assemble_elements(b, elements);
    }
    bool pressed = gather_contacts(b), refactor = pressed || stale;
    FOR_EACH(node, b->node_count) {
        if (stale) {
            assemble_column(b, node, elements);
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
