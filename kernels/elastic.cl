// A vertex's block of inertia, elasticity and damping.
//
// The Neo-Hookean energy density is  mu/2 (|F|^2 - 3) - mu (J - 1) + lambda/2 (J - 1)^2,  with J = det F.
//
// Its first term is quadratic in the positions. Summed over the tets, it is a spring of no length along each edge.
//
// J is linear in any one vertex x. With q a corner of the opposite face, n twice that face's area vector, and D the
// value of (q - x) . n at rest,
//     J = (q - x) . n / D,    force = V (lambda (J - 1) - mu) n / D,    Hessian = V lambda n n^T / D^2.
// So the energy is exactly quadratic in the vertex, and its Hessian is positive even when tets are inverted.
//
// A dashpot along each edge e resists the rate e . (shift_j - shift_i) / h, which no rigid motion has.

// The elements' part of a block, for each lane.
typedef struct {
    Vec force;
    real xx, xy, xz, yy, yz, zz;
} Blocks;

INLINE void add_outer(Blocks* sum, real scale, Vec v) {
    real x = scale * v.x, y = scale * v.y;
    sum->xx += x * v.x;
    sum->xy += x * v.y;
    sum->xz += x * v.z;
    sum->yy += y * v.y;
    sum->yz += y * v.z;
    sum->zz += scale * v.z * v.z;
}

// The vertices of a packet from a lane on. Lanes past its end repeat the last.
INLINE indices own_vertices(global const int* packet, int lane) {
    return packet[PACKET_FIRST] + min(lane + lane_numbers(), (indices)(packet[PACKET_COUNT] - 1));
}

INLINE void add_tets(const Body* b, int first, int end, int lane, Vec x, Blocks* sum) {
    Vec last = gather(b->position, load_indices(b->strip_vertices + PACKET * (first - 1) + lane));
    Vec side = vec_sub(last, gather(b->position, load_indices(b->strip_vertices + PACKET * (first - 2) + lane)));
    for (int row = first; row < end; row++) {
        Vec next = gather(b->position, load_indices(b->strip_vertices + PACKET * row + lane));
        Vec next_side = vec_sub(next, last);
        Vec n = vec_cross(side, next_side);
        real over_rest = load_real(b->strip_weights + 2 * PACKET * row + lane);
        real share = load_real(b->strip_weights + 2 * PACKET * row + PACKET + lane);
        real j = over_rest * vec_dot(vec_sub(next, x), n);
        sum->force = vec_mad(share * (b->lambda * (j - 1) - b->mu), n, sum->force);
        add_outer(sum, share * over_rest * b->lambda, n);
        side = next_side;
        last = next;
    }
}

INLINE void add_edges(const Body* b, int first, int end, int lane, Vec x, Vec shift, Blocks* sum) {
    real springs = 0;
    for (int row = first; row < end; row++) {
        indices other = load_indices(b->edge_vertices + PACKET * row + lane);
        Vec e = vec_sub(gather(b->position, other), x);
        real pull = b->mu * load_real(b->edge_weights + 2 * PACKET * row + lane);
        springs += pull;
        if (b->viscosity > 0) {
            real dashpot =
                b->viscosity * load_real(b->edge_weights + 2 * PACKET * row + PACKET + lane) / (vec_dot(e, e) + TINY);
            pull += dashpot * vec_dot(e, vec_sub(gather(b->shift, other), shift));
            add_outer(sum, dashpot, e);
        }
        sum->force = vec_mad(pull, e, sum->force);
    }
    sum->xx += springs;
    sum->yy += springs;
    sum->zz += springs;
}

// One of `parts` equal shares of the elements around a packet's vertices.
INLINE Blocks element_blocks(const Body* b, global const int* packet, int lane, int part, int parts) {
    Blocks sum = {{0, 0, 0}, 0, 0, 0, 0, 0, 0};
    indices own = own_vertices(packet, lane);
    Vec x = gather(b->position, own);
    int first = packet[PACKET_STRIP_START] + 2, rows = packet[PACKET_STRIP_END] - first;
    add_tets(b, first + rows * part / parts, first + rows * (part + 1) / parts, lane, x, &sum);
    first = packet[PACKET_EDGE_START];
    rows = packet[PACKET_EDGE_END] - first;
    add_edges(b, first + rows * part / parts, first + rows * (part + 1) / parts, lane, x, gather(b->shift, own), &sum);
    return sum;
}

// Completes one vertex's block with its inertia, from the nine numbers of its Blocks.
INLINE Block vertex_block(const Body* b, int v, const float* n) {
    float4 aim = b->aim[v];
    Block block = {(float4)(n[0], n[1], n[2], 0) + aim.w * (xyz(aim) - b->shift[v]),
                   (float4)(n[3] + aim.w, n[4], n[5], 0), (float4)(n[4], n[6] + aim.w, n[7], 0),
                   (float4)(n[5], n[7], n[8] + aim.w, 0), 0};
    return block;
}
