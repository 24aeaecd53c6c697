// Bending: each hinge has the energy  B w (angle - angle at rest)^2 / 2,  and each kink  B |t2 - t1|^2 / (l1 + l2).
//
// A hinge costs too much to find anew for each of its four vertices, and would double the colours. So all are found at
// once, between sweeps, and a vertex is given their force with a stiffness that bounds them all moving together:
//     (sum of g_i . d_i)^2  <=  4 sum of |g_i|^2 |d_i|^2.
// The sweep then descends an energy that lies above the true one, and touches it where it was found.

// The angle of (x, y), within 5e-5 and exact near 0, from the tangent of a quarter of it. It has no branch, so the
// Java twin can have it in lanes too.
INLINE real angle_of(real y, real x) {
    real halved = x + sqrt(x * x + y * y), t = y / (halved + sqrt(halved * halved + y * y + TINY)), s = t * t;
    real tail = -0.11981895f + s * (0.05580624f - s * 0.012808406f);
    return 4 * t * (1 + s * (-0.33296597f + s * (0.1951829f + s * tail)));
}

INLINE void bend_hinges(const Body* b, int row, int lane) {
    global const int* corners = b->hinge_vertices + 4 * PACKET * row + lane;
    global const float* weights = b->hinge_weights + 3 * PACKET * row + lane;
    read_ahead(corners, 4);
    read_ahead(weights, 3);
    Vec x = gather(b->position, corners), arms[3];
#pragma unroll
    for (int k = 0; k < 3; k++) {
        arms[k] = vec_sub(gather(b->position, corners + PACKET * (k + 1)), x);
    }
    Vec e = arms[0], n1 = vec_cross(e, arms[1]), n2 = vec_cross(arms[2], e);
    real square = vec_dot(e, e) + TINY, length = sqrt(square), over_square = 1 / square;
    // (n2 x n1) . e is |e|^2 (n2 . the first arm).
    real cosine = vec_dot(n1, n2) * over_square * over_square;
    real sine = length * vec_dot(n2, arms[1]) * over_square * over_square;
    // Turning back by the angle at rest also wraps the difference.
    real rest_cosine = load_real(weights), rest_sine = load_real(weights + PACKET);
    real angle = angle_of(sine * rest_cosine - cosine * rest_sine, cosine * rest_cosine + sine * rest_sine);

    Vec g[4];
    real crushed = CRUSHED * square * square + FLT_MIN;
    g[2] = vec_scale(length / (vec_dot(n1, n1) + crushed), n1);
    g[3] = vec_scale(length / (vec_dot(n2, n2) + crushed), n2);
    g[1] = vec_mad(-over_square * vec_dot(arms[1], e), g[2], vec_scale(-over_square * vec_dot(arms[2], e), g[3]));
    g[0] = vec_scale(-1.0f, vec_add(g[1], vec_add(g[2], g[3])));
    real stiffness = b->thin->bending * load_real(weights + 2 * PACKET);
#pragma unroll
    for (int k = 0; k < 4; k++) {
        store_run(b->fold_forces + PACKET * (4 * row + k) + lane, vec_scale(-stiffness * angle, g[k]),
                  4 * stiffness * vec_dot(g[k], g[k]));
    }
}

INLINE void bend_kink(const Body* b, int kink) {
    global const int* v = b->kink_vertices + 3 * kink;
    float4 in = b->position[v[1]] - b->position[v[0]], out = b->position[v[2]] - b->position[v[1]];
    float shortest = b->header->spacing / 4;
    float over_in = 1 / at_least(length3(in), shortest), over_out = 1 / at_least(length3(out), shortest);
    float stiffness = 2 * b->thin->bending * over_in * over_out / (over_in + over_out);
    in *= over_in;
    out *= over_out;
    float4 change = stiffness * (out - in);
    float4 first = over_in * (dot3(in, change) * in - change), last = over_out * (dot3(out, change) * out - change);
    global float4* forces = b->fold_forces + 4 * PACKET * b->thin->hinge_rows + 3 * kink;
    forces[0] = (float4)(first.xyz, 3 * stiffness * over_in * over_in);
    forces[1] = (float4)(-(first + last).xyz, 3 * stiffness * (over_in + over_out) * (over_in + over_out));
    forces[2] = (float4)(last.xyz, 3 * stiffness * over_out * over_out);
}

INLINE void bend_folds(const Body* b, Cue cue) {
    FOR_SLICE(i, 0, b->thin->hinge_rows * (PACKET / LANES), b) {
        bend_hinges(b, i * LANES / PACKET, i * LANES % PACKET);
    }
    FOR_SLICE(kink, 0, b->thin->kink_count, b) { bend_kink(b, kink); }
}

INLINE void gather_pulls(const Body* b, Cue cue) {
    FOR_VERTICES(v, b) {
        float4 sum = 0;
        for (int i = b->fold_starts[v]; i < b->fold_starts[v + 1]; i++) {
            sum += b->fold_forces[b->fold_places[i]];
        }
        b->pulls[v] = sum + sum.w * b->shift[v];
    }
}

// Bending that is weak beside inertia is found once a substep; stiff bending, again before each pass.
INLINE void bend(const Body* b, Cue cue) {
    bool due = b->thin->bending > 0 && (cue.phase == PHASE_BEND || b->thin->stiff);
    if (due) {
        share_bend_folds(b, cue);
    }
    team_sync();
    if (due) {
        share_gather_pulls(b, cue);
    }
}
