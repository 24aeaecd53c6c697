// A solid's elasticity and damping, about one vertex.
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

// As block_solve, for the force.
INLINE Vec solve_blocks(Blocks h) {
    real over_x = 1 / h.xx, yx = h.xy * over_x, zx = h.xz * over_x;
    real over_y = 1 / larger(h.yy - yx * h.xy, LEAST_PIVOT * h.yy);
    real coupling = h.yz - zx * h.xy, zy = coupling * over_y;
    real pivot_z = larger(h.zz - zx * h.xz - zy * coupling, LEAST_PIVOT * h.zz);
    real reduced_y = h.force.y - yx * h.force.x;
    real z = (h.force.z - zx * h.force.x - zy * reduced_y) / pivot_z;
    real y = reduced_y * over_y - zy * z;
    return vec(h.force.x * over_x - yx * y - zx * z, y, z);
}

INLINE void add_identity(Blocks* sum, real scale) {
    sum->xx += scale;
    sum->yy += scale;
    sum->zz += scale;
}

// A field at the vertices of a packet from a lane on. Lanes past its end repeat the last.
INLINE Vec4 load_own(global const float4* field, global const int* packet, int lane) {
    return load_run(field + packet[PACKET_FIRST] + lane, packet[PACKET_COUNT] - lane);
}

INLINE void add_tets(const Body* b, int first, int end, int lane, Vec x, Blocks* sum) {
    Vec last = gather(b->position, b->strip_vertices + PACKET * (first - 1) + lane);
    Vec side = vec_sub(last, gather(b->position, b->strip_vertices + PACKET * (first - 2) + lane));
    for (int row = first; row < end; row++) {
        read_ahead(b->strip_vertices + PACKET * row, 1);
        read_ahead(b->strip_weights + 2 * PACKET * row, 2);
        Vec next = gather(b->position, b->strip_vertices + PACKET * row + lane);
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
        global const int* other = b->edge_vertices + PACKET * row + lane;
        read_ahead(other, 1);
        read_ahead(b->edge_weights + 2 * PACKET * row, 2);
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
    add_identity(sum, springs);
}
