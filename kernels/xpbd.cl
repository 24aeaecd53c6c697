// XPBD for a Neo-Hookean solid (Ton-That, Kry and Andrews, 2023). Each tet has two constraints,
//     swell = J - 1 - mu/lambda,  of compliance 1 / (lambda V),    and    size = |F|,  of compliance 1 / (mu V).
// At rest neither is 0, and their forces cancel. Projected one after the other they fight; as one 2x2 block they do
// not.
//
// A projection is implicit only along its gradient, and so has an explicit step's limit in all other directions. A tet
// that is stiffer than that is softened.
//
// A projection moves a vertex's aim with it. The sweep that follows then finds only inertia and contact, which is
// XPBD's own update for a contact, and the body meets all others as any solid does.

// `parts` says, by 1 or 0, whether to project the swell and the size.
INLINE void project_tet(const Body* b, int t, float2 parts) {
    int row = t / PACKET, lane = t % PACKET;
    global const int* corners = b->tet_corners + 4 * PACKET * row + lane;
    global const float* tet = b->whole_tets + TET_SIZE * PACKET * row + lane;
    float4 e[3], g[3], swell[4], size[4];
#pragma unroll
    for (int k = 0; k < 3; k++) {
        e[k] = b->position[corners[PACKET * (k + 1)]] - b->position[corners[0]];
        g[k] = (float4)(tet[PACKET * 3 * k], tet[PACKET * (3 * k + 1)], tet[PACKET * (3 * k + 2)], 0);
    }
    float4 x = g[0].x * e[0] + g[1].x * e[1] + g[2].x * e[2], y = g[0].y * e[0] + g[1].y * e[1] + g[2].y * e[2];
    float4 z = g[0].z * e[0] + g[1].z * e[1] + g[2].z * e[2];
    float norm = sqrt(dot3(x, x) + dot3(y, y) + dot3(z, z) + TINY), over_rest = b->tet_weights[2 * PACKET * row + lane];
    swell[0] = size[0] = 0;
#pragma unroll
    for (int k = 0; k < 3; k++) {
        swell[0] -= swell[k + 1] = over_rest * cross3(e[(k + 1) % 3], e[(k + 2) % 3]);
        size[0] -= size[k + 1] = (g[k].x * x + g[k].y * y + g[k].z * z) * (1 / norm);
    }
    float give[4], coupling = 0, mu = b->mu;
#pragma unroll
    for (int k = 0; k < 4; k++) {
        mu = fmin(mu, XPBD_LIMIT * b->aim[corners[PACKET * k]].w / b->diagonals[corners[PACKET * k]].y);
    }
    float2 compliance = 1 / (tet[9 * PACKET] * (float2)(b->lambda, mu)), diagonal = compliance;
    float2 error = (float2)(dot3(e[0], swell[1]) - 1 - mu / b->lambda, norm) + compliance * b->multipliers[t];
#pragma unroll
    for (int k = 0; k < 4; k++) {
        give[k] = freedoms(b, corners[PACKET * k]) == PIN ? 0 : 1 / b->aim[corners[PACKET * k]].w;
        diagonal += give[k] * (float2)(dot3(swell[k], swell[k]), dot3(size[k], size[k]));
        coupling += give[k] * dot3(swell[k], size[k]);
    }
    error *= parts;
    float ratio = parts.x * parts.y * coupling / diagonal.x;
    float2 change;
    change.y = (ratio * error.x - error.y) / at_least(diagonal.y - ratio * coupling, LEAST_PIVOT * diagonal.y);
    change.x = -error.x / diagonal.x - ratio * change.y;
    b->multipliers[t] += change;
#pragma unroll
    for (int k = 0; k < 4; k++) {
        float4 move = project(b, corners[PACKET * k], give[k] * (change.x * swell[k] + change.y * size[k]));
        b->aim[corners[PACKET * k]] += move;
        advance(b, corners[PACKET * k], move);
    }
}

// The team shares the clusters of one colour.
INLINE void project_colour(const Body* b, int colour, bool backwards) {
    int first = b->colour_starts[colour], passes = b->header->method == BLOCK_XPBD ? 1 : 2;
    FOR_EACH(i, b->colour_starts[colour + 1] - first) {
        int start = b->cluster_starts[first + i], count = b->cluster_starts[first + i + 1] - start;
        for (int k = 0; k < passes * count; k++) {
            int place = backwards ? passes * count - 1 - k : k;
            float2 parts = passes == 1 ? (float2)1 : (float2)(place % 2, 1 - place % 2);
            project_tet(b, b->cluster_tets[start + place / passes], parts);
        }
    }
}

INLINE void project_body(const Body* b, Cue cue) {
    bool backwards = cue.phase == PHASE_PROJECT_DOWN;
    int count = !cue.extra || b->header->thorough ? b->header->colour_count : 0;
    for (int i = 0; i < count; i++) {
        team_sync();
        project_colour(b, backwards ? count - 1 - i : i, backwards);
    }
}
