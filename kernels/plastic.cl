// Von Mises plasticity. A tet's energy is that of F D, where the dent D keeps volume. Whatever distortion E it has
// beyond the yield flows into the dent, at the end of each substep:
//     D <- D (I - share E),    with E the deviatoric part of Green's strain, over the mean squared stretch.
// A whole tet's gradients have the dent in them, and take the same factor.

// Flow stops within this factor of the yield, or it would creep on for ever.
#define YIELD_MARGIN 1.02f
// A tet with less of its volume than this has no shape worth keeping.
#define LEAST_SHAPE 0.2f
// The most strain that flows at once. At 1 a dent could be flattened.
#define MOST_FLOW 0.5f
// The sum of the squares of a dent, which is 3 with none. Beyond this the tets are slivers, and flow no further.
#define MOST_DENT 12

// Three vectors that lie in nine rows.
INLINE Mat load_rows(global const float* at) {
    Mat m = {vec(load_real(at), load_real(at + PACKET), load_real(at + 2 * PACKET)),
             vec(load_real(at + 3 * PACKET), load_real(at + 4 * PACKET), load_real(at + 5 * PACKET)),
             vec(load_real(at + 6 * PACKET), load_real(at + 7 * PACKET), load_real(at + 8 * PACKET))};
    return m;
}

INLINE void store_rows(global float* at, Mat m) {
    real numbers[9] = {m.x.x, m.x.y, m.x.z, m.y.x, m.y.y, m.y.z, m.z.x, m.z.y, m.z.z};
#pragma unroll
    for (int k = 0; k < 9; k++) {
        *(global real*)(at + PACKET * k) = numbers[k];
    }
}

// Each of three vectors, times scale (I - share E).
INLINE Mat relieve(Mat m, Mat e, real share, real scale) {
    Mat relieved = {vec_scale(scale, vec_mad(-share, mat_times(e, m.x), m.x)),
                    vec_scale(scale, vec_mad(-share, mat_times(e, m.y), m.y)),
                    vec_scale(scale, vec_mad(-share, mat_times(e, m.z), m.z))};
    return relieved;
}

// Returns the sum of the strains that have flowed in a vector of tets.
INLINE float flow_tets(const Body* b, int row, int lane) {
    global float *tet = b->whole_tets + TET_SIZE * PACKET * row + lane, *dent = b->dents + 9 * PACKET * row + lane;
    Mat f = deformation(edges_of(b->position, b->tet_corners + 4 * PACKET * row + lane), tet);
    real over = 1.5f / (mat_dot(f, f) + TINY);
    real xy = over * vec_dot(f.x, f.y), xz = over * vec_dot(f.x, f.z), yz = over * vec_dot(f.y, f.z);
    Mat e = {vec(over * vec_dot(f.x, f.x) - 0.5f, xy, xz), vec(xy, over * vec_dot(f.y, f.y) - 0.5f, yz),
             vec(xz, yz, over * vec_dot(f.z, f.z) - 0.5f)};
    real size = sqrt(mat_dot(e, e) + TINY), none = 0, one = 1;
    real flow = smaller(b->header->flow_share * (size - b->header->yield), MOST_FLOW);
    flow = size > YIELD_MARGIN * b->header->yield && vec_dot(f.x, vec_cross(f.y, f.z)) > LEAST_SHAPE ? flow : none;
    if (sum_lanes(flow) == 0) {
        return 0;
    }
    Mat old = load_rows(dent), next = relieve(old, e, flow / size, 1);
    // One of Newton's steps for the cube root will do, since each flow makes up for the last.
    real scale = 3 / (2 + vec_dot(next.x, vec_cross(next.y, next.z)));
    flow = scale * scale * mat_dot(next, next) < MOST_DENT ? flow : none;
    scale = flow > 0 ? scale : one;
    store_rows(dent, relieve(old, e, flow / size, scale));
    store_rows(tet, relieve(load_rows(tet), e, flow / size, scale));
    return sum_lanes(flow);
}

// Copies a tet's gradients to a place in a strip.
INLINE void copy_tet(const Body* b, int entry) {
    int source = b->strip_sources[entry], t = source >> 6;
    global const float* from = b->whole_tets + TET_SIZE * PACKET * (t / PACKET) + t % PACKET;
    global float* to = b->strip_tets + TET_SIZE * PACKET * (entry / PACKET) + entry % PACKET;
    for (int i = 0; i < 9 && source >= 0; i++) {
        int corner = source >> 2 * (i / 3) & 3;
        global const float* g = from + PACKET * (i % 3);
        to[PACKET * i] = corner == 0 ? -g[0] - g[3 * PACKET] - g[6 * PACKET] : g[3 * PACKET * (corner - 1)];
    }
}

INLINE void dent(const Body* b, int substep) {
    float flowed = 0;
    FOR_EACH(i, b->header->flow_share > 0 ? b->header->element_rows * (PACKET / LANES) : 0) {
        flowed += flow_tets(b, i * LANES / PACKET, i * LANES % PACKET);
    }
    flowed = team_sum(b, flowed);
    int strip_rows = flowed > 0 && !is_projected(b)
                         ? b->packets[PACKET_SIZE * (b->header->packet_count - 1) + PACKET_FACE_END] : 0;
    FOR_EACH(entry, PACKET * strip_rows) { copy_tet(b, entry); }
    if (RANK == 0) {
        b->summary[SUMMARY_FLOW] = flowed + (substep == 0 ? 0 : b->summary[SUMMARY_FLOW]);
    }
}
