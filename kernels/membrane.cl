// A thin body's elements: triangles of cloth, and springs.
//
// A corner sees its triangle through two tangents that are unit and square at rest: b along the opposite side, and a
// from that side up to the corner. With F = [a b] and S the second Piola-Kirchhoff stress,
//     force = -area / height (S11 a + S12 b).
// S has the eigenvectors of F^T F. Along each, with stretch s, Hooke's law acts on a strain:
//     StVK         (s^2 - 1) / 2, whose force falls to nothing as the cloth is crushed;
//     corotated    s - 1, with lambda acting on the true change of area;
//     the default  s - 1. What it gives in compression is mostly taken off again: real cloth wrinkles more finely
//                  than any mesh, and triangles that resist would lock like paper.
// The Hessian is Gauss and Newton's, plus the size of the stress in every direction. So it is positive, and a vertex
// between compressed neighbours is not thrown out of their plane.
//
// That is far too stiff for wrinkled cloth, which would gather into its folds in slow motion. So a sweep shortens such
// a triangle's tangents, most of all across the wrinkles. Along them that over-relaxes: see ThinResponse.

// Below this squared stretch, a crushed triangle's force fades.
#define LEAST_SQUARE 0.0025f

#define TRIANGLES_AT_ONCE (CPU_SHAPE ? 8 : 1)

// The tangents, and F^T F: mean I, and a part with no trace whose eigenvalues are plus and minus the radius.
typedef struct {
    Vec a, b;
    real mean, gap, shear, radius, over_radius;
} Strain;

typedef struct {
    real s11, s12;
    // The size of the stress, and what turns the products of tangents into stiffnesses.
    real tension, scale;
} Stress;

// `weights` are a fan's or a triangle's, for the corner x.
INLINE Strain strain_of(Vec x, Vec next, Vec last, global const float* weights) {
    Strain e;
    Vec side = vec_sub(last, next);
    e.b = vec_scale(load_real(weights), side);
    e.a = vec_scale(load_real(weights + 2 * PACKET), vec_mad(-load_real(weights + PACKET), side, vec_sub(x, next)));
    real aa = vec_dot(e.a, e.a), bb = vec_dot(e.b, e.b);
    e.mean = (aa + bb) / 2;
    e.gap = (aa - bb) / 2;
    e.shear = vec_dot(e.a, e.b);
    real square = e.gap * e.gap + (e.shear * e.shear + TINY);
    e.over_radius = over_root(square);
    e.radius = square * e.over_radius;
    return e;
}

INLINE Stress stress_of(const Body* b, Strain e) {
    Stress s;
    real major, minor;
    if (b->thin->membrane == STVK_MEMBRANE) {
        major = b->mu * (e.mean + e.radius - 1) + b->lambda * (e.mean - 1);
        minor = b->mu * (e.mean - e.radius - 1) + b->lambda * (e.mean - 1);
        s.scale = 1;
    } else {
        real most = larger(e.mean + e.radius, LEAST_SQUARE), over_most = over_root(most);
        real least = larger(e.mean - e.radius, LEAST_SQUARE), over_least = over_root(least);
        most *= over_most;
        least *= over_least;
        if (b->thin->membrane == COROTATED_MEMBRANE) {
            real pressure = b->lambda * (most * least - 1);
            major = 2 * b->mu * (most - 1) + pressure * least;
            minor = 2 * b->mu * (least - 1) + pressure * most;
        } else {
            real swell = b->lambda * (most + least - 2);
            major = 2 * b->mu * (most - 1) + swell;
            minor = 2 * b->mu * (least - 1) + swell;
            // Wrinkled cloth bears load along its wrinkles alone.
            real wrinkled = larger(major, larger(b->thin->young * (most - 1), 0.0f));
            major = wrinkled + b->thin->wrinkling * (major - wrinkled);
            minor = larger(minor, b->thin->wrinkling * minor);
        }
        major *= over_most;
        minor *= over_least;
        s.scale = smaller(over_most * over_most, 1.0f);
    }
    real split = (major - minor) * (0.5f * e.over_radius);
    s.s11 = (major + minor) / 2 + split * e.gap;
    s.s12 = split * e.shear;
    s.tension = larger(fabs(major), fabs(minor));
    return s;
}

INLINE void add_triangle(const Body* b, Strain e, Stress s, global const float* weights, bool stiffness, Blocks* sum) {
    real over_height = load_real(weights + 2 * PACKET), arm = over_height * load_real(weights + 3 * PACKET);
    sum->force = vec_mad(-arm * s.s11, e.a, vec_mad(-arm * s.s12, e.b, sum->force));
    if (stiffness) {
        arm *= CAUTION * over_height;
        real slack = smaller(larger(1 - e.mean + e.radius, 0.0f), WRINKLED) * (0.5f / WRINKLED);
        real even = 1 - (b->thin->ease_across + b->thin->ease_along) * slack;
        real odd = (b->thin->ease_across - b->thin->ease_along) * slack * e.over_radius;
        Vec eased = vec_mad(odd * e.shear, e.b, vec_scale(even + odd * e.gap, e.a));
        add_outer(sum, arm * s.scale * (2 * b->mu + b->lambda), eased);
        add_outer(sum, arm * s.scale * b->mu * even * even, e.b);
        add_identity(sum, arm * s.tension);
    }
}

// A triangle's roots wait on each other. In three short loops, a CPU can work on several triangles meanwhile.
INLINE void add_triangles(const Body* b, int first, int end, int lane, Vec x, bool stiffness, Blocks* sum) {
    for (int row = first; row < end; row += TRIANGLES_AT_ONCE) {
        global const int* rim = b->fan_vertices + PACKET * row + lane;
        global const float* weights = b->fan_weights + 4 * PACKET * row + lane;
        int count = min(TRIANGLES_AT_ONCE, end - row);
        Strain strains[TRIANGLES_AT_ONCE];
        Stress stresses[TRIANGLES_AT_ONCE];
        Vec last = gather(b->position, rim - PACKET);
#pragma nounroll
        for (int k = 0; k < count; k++) {
            Vec next = last;
            last = gather(b->position, rim + PACKET * k);
            strains[k] = strain_of(x, next, last, weights + 4 * PACKET * k);
        }
#pragma nounroll
        for (int k = 0; k < count; k++) {
            read_ahead(rim + PACKET * k, 1);
            read_ahead(weights + 4 * PACKET * k, 4);
            stresses[k] = stress_of(b, strains[k]);
        }
#pragma nounroll
        for (int k = 0; k < count; k++) {
            add_triangle(b, strains[k], stresses[k], weights + 4 * PACKET * k, stiffness, sum);
        }
    }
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
