// A thin body's coarse level: the vertices move by P z, and M = P^T H P.
//
// Cloth is stiff only along itself, and folds, so no matrix made at rest will do. H is that of the sweeps, as it is
// now. It bounds the energy's own curvature, so the cloth needs no guard, however the cloth is wrinkled. With tangents
// a and b scaled by the root of the stiffness, and u = F g for a node's slope g, an element gives two nodes
//     (g . g') (a a^T + b b^T + tension I) + u' u^T + lambda / mu u u'^T.

#define ELASTIC_BAND(b) ((b)->bands)
#define FACTOR_BAND(b) ((b)->bands + 3 * (b)->node_count * (b)->thin->band_width)

// Bending that is found before every pass counts as a tension that bounds it. A tension T stiffens the vertices of a
// grid by at most 8 T, and those of a line by 4 T. Bending that is found once is part of each vertex's own block.
INLINE float bending_at(const Body* b, int v) { return b->thin->stiff ? b->thin->kinking * b->pulls[v].w : 0; }

// Stores (a, tension) for each element, and after them all (b, 0).
INLINE void find_tangents(const Body* b, int elements) {
    FOR_EACH(i, b->header->element_rows * (PACKET / LANES)) {
        int row = i * LANES / PACKET, lane = i * LANES % PACKET;
        global const int* corners = b->triangle_corners + 3 * PACKET * row + lane;
        global const float* weights = b->triangle_weights + 4 * PACKET * row + lane;
        Membrane m = stretch(b, gather(b->position, load_indices(corners)),
                             gather(b->position, load_indices(corners + PACKET)),
                             gather(b->position, load_indices(corners + 2 * PACKET)), weights);
        real area = load_real(weights + 3 * PACKET), root = sqrt(area * m.scale * b->mu);
        scatter(b->tangents + i * LANES, vec_scale(root, m.a), area * m.tension);
        scatter(b->tangents + elements + i * LANES, vec_scale(root, m.b), 0);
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

INLINE void add_to_block(global float4* m, float scale, Block block) {
    m[0] += scale * block.x;
    m[1] += scale * block.y;
    m[2] += scale * block.z;
}

// Adds a vertex's own block to the column of the node at one of its four places.
INLINE void add_vertex(const Body* b, global float4* band, int place, Block block) {
    int node = b->nodes_of[place];
    for (int other = place & ~3; other <= (place | 3); other++) {
        if (b->node_weights[other] > 0 && b->nodes_of[other] >= node) {
            add_to_block(block_at(b, band, b->nodes_of[other], node), b->node_weights[place] * b->node_weights[other],
                         block);
        }
    }
}

INLINE void assemble_column(const Body* b, int node, int elements) {
    global float4* column = block_at(b, ELASTIC_BAND(b), node, node);
    for (int i = 0; i < 3 * b->thin->band_width; i++) {
        column[i] = 0;
    }
    float swelling = b->lambda / b->mu;
    for (int i = b->slope_starts[node]; i < b->slope_starts[node + 1]; i++) {
        int own = b->slope_places[i], element = b->slope_keys[own].y;
        float4 first = xyz(b->tangents[element]), second = b->tangents[elements + element];
        float2 g = b->slopes[own];
        float4 u = g.x * first + g.y * second;
        Block even = empty_block();
        stiffen(&even, b->tangents[element].w, 1, first);
        stiffen(&even, 0, 1, second);
        for (int other = own; b->slope_keys[other].y == element; other++) {
            float2 h = b->slopes[other];
            float4 w = h.x * first + h.y * second, swell = swelling * w;
            global float4* m = column + 3 * (b->slope_keys[other].x - node);
            float overlap = g.x * h.x + g.y * h.y;
            m[0] += overlap * even.x + u * w.x + swell * u.x;
            m[1] += overlap * even.y + u * w.y + swell * u.y;
            m[2] += overlap * even.z + u * w.z + swell * u.z;
        }
    }
    for (int i = b->support_starts[node]; i < b->support_starts[node + 1]; i++) {
        Block mass = empty_block();
        int v = b->support_places[i] / 4;
        stiffen(&mass, b->aim[v].w + (b->thin->bending > 0 && !b->thin->stiff ? b->pulls[v].w : 0), 0, (float4)0);
        add_vertex(b, ELASTIC_BAND(b), b->support_places[i], mass);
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

INLINE void complete_column(const Body* b, int node) {
    global float4* column = block_at(b, FACTOR_BAND(b), node, node);
    for (int i = 0; i < 3 * b->thin->band_width; i++) {
        column[i] = block_at(b, ELASTIC_BAND(b), node, node)[i];
    }
    for (int i = b->support_starts[node]; i < b->support_starts[node + 1]; i++) {
        int place = b->support_places[i];
        if (b->touching[place / 4]) {
            global const float4* kept = b->probe_blocks + (place & ~3);
            Block block = {(float4)0, kept[0], kept[1], kept[2], 0};
            add_vertex(b, FACTOR_BAND(b), place, block);
        }
    }
    float ridge = b->thin->ridge * (column[0].x + column[1].y + column[2].z);
    for (int k = 0; k < 3; k++) {
        column[k] += ridge * unit(k);
    }
}

INLINE float4 prolong_thin(const Body* b, int v, global const float4* moves) {
    return blend(moves, b->nodes_of + 4 * v, b->node_weights + 4 * v, 0, 4);
}

// A node's share of the forces in the vertices' steps.
INLINE float4 restrict_thin(const Body* b, int node) {
    float4 force = 0;
    for (int i = b->support_starts[node]; i < b->support_starts[node + 1]; i++) {
        force += b->node_weights[b->support_places[i]] * b->step[b->support_places[i] / 4];
    }
    return force;
}

INLINE void open_galerkin(const Body* b, int substep, bool extra) {
    bool stale = substep % b->thin->assembly_period == 0 && !extra;
    int elements = PACKET * b->header->element_rows + b->thin->link_count;
    if (stale) {
        find_tangents(b, elements);
    }
    bool refactor = gather_contacts(b) || stale;
    FOR_EACH(node, b->node_count) {
        if (stale) {
            assemble_column(b, node, elements);
        }
        if (refactor) {
            complete_column(b, node);
        }
        RESIDUAL(b)[node] = restrict_thin(b, node);
    }
    if (refactor) {
        factor_band(b, FACTOR_BAND(b));
    }
}

// Sets work to the nodes' share of the corners' forces.
INLINE void restrict_galerkin(const Body* b) {
    FOR_EACH(v, b->vertex_count) { b->step[v] = b->touching[v] > 1 ? spot_force(b, v) : (float4)0; }
    team_sync();
    FOR_EACH(node, b->node_count) { WORK(b)[node] = restrict_thin(b, node); }
}
