// A thin body's elements: triangles of cloth, and springs.
//
// A corner sees its triangle through two tangents that are unit and square at rest: b along the opposite side, and a
// from that side up to the corner. With F = [a b] and S the second Piola-Kirchhoff stress,
//     force = -area / height (S11 a + S12 b).
// S has the eigenvectors of F^T F. Along each, with stretch s, Hooke's law acts on a strain:
//     StVK         (s^2 - 1) / 2, whose force falls to nothing as the cloth is crushed;
//     the default  s - 1. What it gives in compression is mostly taken off again: real cloth wrinkles more finely
//                  than any mesh, and triangles that resist would lock like paper.
// The Hessian is Gauss and Newton's, plus the size of the stress in every direction. So it is positive, and a vertex
// between compressed neighbours is not thrown out of their plane.

// Below this squared stretch, a crushed triangle's force fades.
#define LEAST_SQUARE 0.0025f

typedef struct {
    Vec a, b;
    real s11, s12;
    // The size of the stress, and what turns the products of tangents into stiffnesses.
    real tension, scale;
} Membrane;

// `weights` are a fan's or a triangle's, for the corner x.
INLINE Membrane stretch(const Body* b, Vec x, Vec next, Vec last, global const float* weights) {
    Membrane m;
    Vec side = vec_sub(last, next);
    m.b = vec_scale(load_real(weights), side);
    m.a = vec_scale(load_real(weights + 2 * PACKET), vec_mad(-load_real(weights + PACKET), side, vec_sub(x, next)));
    real aa = vec_dot(m.a, m.a), ab = vec_dot(m.a, m.b), bb = vec_dot(m.b, m.b);
    real mean = (aa + bb) / 2, gap = (aa - bb) / 2, radius = sqrt(gap * gap + ab * ab + TINY);
    real major, minor, over_radius;
    if (b->thin->stvk) {
        major = b->mu * (mean + radius - 1) + b->lambda * (mean - 1);
        minor = b->mu * (mean - radius - 1) + b->lambda * (mean - 1);
        over_radius = 1 / radius;
        m.scale = 1;
    } else {
        real most = sqrt(larger(mean + radius, LEAST_SQUARE)), least = sqrt(larger(mean - radius, LEAST_SQUARE));
        real swell = b->lambda * (most + least - 2);
        major = 2 * b->mu * (most - 1) + swell;
        minor = 2 * b->mu * (least - 1) + swell;
        // Wrinkled cloth bears load along its wrinkles alone.
        real wrinkled = larger(major, larger(b->thin->young * (most - 1), 0.0f));
        real inverse = 1 / (most * least * radius), over_most = inverse * least * radius;
        major = (wrinkled + b->thin->wrinkling * (major - wrinkled)) * over_most;
        minor = larger(minor, b->thin->wrinkling * minor) * (inverse * most * radius);
        over_radius = inverse * most * least;
        m.scale = smaller(over_most * over_most, 1.0f);
    }
    real split = (major - minor) / 2 * over_radius;
    m.s11 = (major + minor) / 2 + split * gap;
    m.s12 = split * ab;
    m.tension = larger(fabs(major), fabs(minor));
    return m;
}

INLINE void add_triangles(const Body* b, int first, int end, int lane, Vec x, Blocks* sum) {
    if (first >= end) {
        return;
    }
    real taut = 0;
    Vec last = gather(b->position, b->fan_vertices + PACKET * (first - 1) + lane);
    for (int row = first; row < end; row++) {
        global const float* weights = b->fan_weights + 4 * PACKET * row + lane;
        Vec next = last;
        last = gather(b->position, b->fan_vertices + PACKET * row + lane);
        Membrane m = stretch(b, x, next, last, weights);
        real over_height = load_real(weights + 2 * PACKET), arm = over_height * load_real(weights + 3 * PACKET);
        sum->force = vec_mad(-arm * m.s11, m.a, vec_mad(-arm * m.s12, m.b, sum->force));
        arm *= CAUTION * over_height;
        add_outer(sum, arm * m.scale * (2 * b->mu + b->lambda), m.a);
        add_outer(sum, arm * m.scale * b->mu, m.b);
        taut += arm * m.tension;
    }
    add_identity(sum, taut);
}

// The share of the step that is still to come, by which a growing spring is short of its length.
INLINE float time_left(const Body* b) { return b->summary[SUMMARY_TIME_LEFT]; }

INLINE void add_springs(const Body* b, int first, int end, int lane, Vec x, Blocks* sum) {
    for (int row = first; row < end; row++) {
        global const float* weights = b->spring_weights + 3 * PACKET * row + lane;
        Vec e = vec_sub(gather(b->position, b->spring_vertices + PACKET * row + lane), x);
        real stiffness = load_real(weights), length = sqrt(vec_dot(e, e) + TINY);
        real rest = load_real(weights + PACKET) - time_left(b) * load_real(weights + 2 * PACKET);
        real pull = stiffness * (length - rest) / length, across = smaller(fabs(pull), stiffness);
        sum->force = vec_mad(pull, e, sum->force);
        add_outer(sum, (stiffness - across) / (length * length), e);
        add_identity(sum, across);
    }
}
