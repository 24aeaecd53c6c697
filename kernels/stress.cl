// The solids' laws that need the whole deformation gradient F. With I = |F|^2, J = det F, and Lame's mu and lambda:
//     stable Neo-Hookean   2 mu/3 (I - log(I + 1)) - mu J + (lambda + 5 mu/6)/2 (J - 1)^2
//     corotated            mu |F - R|^2 + lambda/2 (J - 1)^2
// A sweep takes the Hessian to be 2 mu I + lambda cof F (x) cof F, which is positive whatever F is (Chen, Han, Chen and
// Teran, 2024). Body's lambda is Lame's plus mu.
//
// The rotation R needs no decomposition. The sum f of the signed stretches is the largest root of
//     p^2 = |cof F|^2 + 2 f J,    where p = (f^2 - I)/2 is the sum of their products in pairs,
// and by Cayley and Hamilton's theorem,  (f p - J) R = f cof F + (f^2 - p) F - F F^T F.

#define ROOT_STEPS 3

// A matrix for each lane, by columns.
typedef struct {
    Vec x, y, z;
} Mat;

INLINE Vec mat_times(Mat m, Vec v) { return vec_mad(v.x, m.x, vec_mad(v.y, m.y, vec_scale(v.z, m.z))); }
INLINE real mat_dot(Mat a, Mat b) { return vec_dot(a.x, b.x) + vec_dot(a.y, b.y) + vec_dot(a.z, b.z); }

INLINE Mat mat_mad(real s, Mat a, Mat b) {
    Mat sum = {vec_mad(s, a.x, b.x), vec_mad(s, a.y, b.y), vec_mad(s, a.z, b.z)};
    return sum;
}

INLINE Mat cofactor(Mat f) {
    Mat c = {vec_cross(f.y, f.z), vec_cross(f.z, f.x), vec_cross(f.x, f.y)};
    return c;
}

// One component of the three gradients of a whole tet.
INLINE Vec gradients_along(global const float* tet, int axis) {
    tet += PACKET * axis;
    return vec(load_real(tet), load_real(tet + 3 * PACKET), load_real(tet + 6 * PACKET));
}

INLINE real volume_of(global const float* tet) { return load_real(tet + 9 * PACKET); }

// A field's differences along the edges from the first corner of some tets.
INLINE Mat edges_of(global const float4* field, global const int* corners) {
    Vec x = gather(field, corners);
    Mat edges = {vec_sub(gather(field, corners + PACKET), x), vec_sub(gather(field, corners + 2 * PACKET), x),
                 vec_sub(gather(field, corners + 3 * PACKET), x)};
    return edges;
}

// F, given the edges from the tet's other corner to those three.
INLINE Mat deformation(Mat edges, global const float* tet) {
    Mat f = {mat_times(edges, gradients_along(tet, 0)), mat_times(edges, gradients_along(tet, 1)),
             mat_times(edges, gradients_along(tet, 2))};
    return f;
}

// A plastic body takes this way whatever its law, since its edges' springs would change with each dent.
INLINE bool needs_whole_tets(const Body* b) { return b->header->method != NEO_HOOKEAN || b->header->flow_share > 0; }

INLINE float bulk_of(const Body* b) {
    return b->lambda - (b->header->method == COROTATED ? b->mu : b->header->method == NEO_HOOKEAN ? 0 : b->mu / 6);
}

// The first Piola-Kirchhoff stress is a F + b cof F + c F F^T F. This returns a, b and c.
INLINE Vec stress_shares(const Body* b, Mat f, Mat cof) {
    real squares = mat_dot(f, f), j = vec_dot(f.x, cof.x), pressure = bulk_of(b) * (j - 1);
    if (b->header->method != COROTATED) {
        real share = b->header->method == NEO_HOOKEAN ? (real)1 : 4 * squares / (3 * squares + 3);
        return vec(b->mu * share, pressure - b->mu, 0);
    }
    // Newton's method, from above. The root is double where an inverted tet has no one rotation.
    real areas = mat_dot(cof, cof), sum = sqrt(squares + 2 * sqrt(3 * areas)), least = 1e-3f * sum * squares + TINY;
    real pairs = (sum * sum - squares) / 2;
    for (int i = 0; i < ROOT_STEPS; i++) {
        sum -= (pairs * pairs - areas - 2 * sum * j) / (2 * larger(sum * pairs - j, least));
        pairs = (sum * sum - squares) / 2;
    }
    real scale = 2 * b->mu / larger(sum * pairs - j, least);
    return vec(2 * b->mu - scale * (sum * sum - pairs), pressure - scale * sum, scale);
}

// The stress times a vector.
INLINE Vec traction(Mat f, Mat cof, Vec shares, Vec v) {
    Vec fv = mat_times(f, v), back = vec(vec_dot(f.x, fv), vec_dot(f.y, fv), vec_dot(f.z, fv));
    return vec_mad(shares.x, fv, vec_mad(shares.y, mat_times(cof, v), vec_scale(shares.z, mat_times(f, back))));
}

INLINE void add_whole_tets(const Body* b, int first, int end, int lane, Vec x, Blocks* sum) {
    global const int* strip = b->strip_vertices + PACKET * first + lane;
    Mat edges = {x, vec_sub(gather(b->position, strip - 2 * PACKET), x),
                 vec_sub(gather(b->position, strip - PACKET), x)};
    for (int row = first; row < end; row++, strip += PACKET) {
        global const float* tet = b->strip_tets + TET_SIZE * PACKET * row + lane;
        edges.x = edges.y;
        edges.y = edges.z;
        edges.z = vec_sub(gather(b->position, strip), x);
        Mat f = deformation(edges, tet), cof = cofactor(f);
        // The vertex's own gradient is minus the sum of the others.
        Vec ones = vec(1, 1, 1);
        Vec g = vec(vec_dot(ones, gradients_along(tet, 0)), vec_dot(ones, gradients_along(tet, 1)),
                    vec_dot(ones, gradients_along(tet, 2)));
        real volume = volume_of(tet);
        sum->force = vec_mad(volume, traction(f, cof, stress_shares(b, f, cof), g), sum->force);
        add_identity(sum, (b->header->method == NEO_HOOKEAN ? 1 : 2) * b->mu * volume * vec_dot(g, g));
        add_outer(sum, bulk_of(b) * volume, mat_times(cof, g));
    }
}

// The rate at which the energy density rises as F changes.
INLINE real stress_power(const Body* b, Mat f, Mat change) {
    Mat cof = cofactor(f);
    Vec shares = stress_shares(b, f, cof);
    return vec_dot(traction(f, cof, shares, vec(1, 0, 0)), change.x) +
           vec_dot(traction(f, cof, shares, vec(0, 1, 0)), change.y) +
           vec_dot(traction(f, cof, shares, vec(0, 0, 1)), change.z);
}
