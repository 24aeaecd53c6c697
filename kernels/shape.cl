// The two launch shapes. Everything after this file, up to launch.cl, is written once for both.
//
// CPU_SHAPE: one work-item leads an island through the whole step, with a packet's vertices in the lanes of a `real`.
// Otherwise: `real` is one float, SHARERS work-items split each vertex's elements, and a team of TEAM work-items
// runs the phases that concern a body as a whole.

#define INLINE static inline __attribute__((always_inline))

// Whether the compiler makes a CPU's own code, and has the builtins for that.
#if CPU_SHAPE && (defined(__x86_64__) || defined(__aarch64__))
#define NATIVE 1
#else
#define NATIVE 0
#endif

// Splits a loop over the team.
#define FOR_EACH(i, count) for (int i = RANK; i < (count); i += TEAM)

#if CPU_SHAPE

// Sixteen lanes would spill out of any narrower registers. OF_EIGHTS makes a real of one or two float8s.
#ifdef __AVX512F__
#define LANES 16
#define OF_EIGHTS(first, second) (float16)(first, second)
typedef float16 real;
#else
#define LANES 8
#define OF_EIGHTS(first, second) (first)
typedef float8 real;
#endif

#define RANK 0

INLINE real load_real(global const float* at) { return *(global const real*)at; }

INLINE real lane_numbers(void) {
    float8 eight = (float8)(0, 1, 2, 3, 4, 5, 6, 7);
    return OF_EIGHTS(eight, eight + 8);
}

INLINE float sum_lanes(real lanes) {
#if LANES == 16
    float4 four = (lanes.lo + lanes.hi).lo + (lanes.lo + lanes.hi).hi;
#else
    float4 four = lanes.lo + lanes.hi;
#endif
    return four.x + four.y + four.z + four.w;
}

#define team_sync()
#define team_sum(body, value) (value)
#define team_sum4(body, value) (value)
#define team_sum16(body, value) (value)

#else

#define LANES 1
#define RANK ((int)get_local_id(0))
typedef float real;

INLINE real load_real(global const float* at) { return *at; }
INLINE real lane_numbers(void) { return 0; }
INLINE float sum_lanes(real lanes) { return lanes; }

#define team_sync() barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE)

// Every member gets the sum, which is always added up in the same order.
#define DEFINE_SUM(name, type)                                     \
    INLINE type name(local type* shared, type value) {             \
        shared[RANK] = value;                                      \
        team_sync();                                               \
        if (RANK < 8) {                                            \
            for (int other = RANK + 8; other < TEAM; other += 8) { \
                value += shared[other];                            \
            }                                                      \
            shared[RANK] = value;                                  \
        }                                                          \
        team_sync();                                               \
        value = shared[0];                                         \
        for (int other = 1; other < 8; other++) {                  \
            value += shared[other];                                \
        }                                                          \
        team_sync();                                               \
        return value;                                              \
    }

DEFINE_SUM(sum_floats, float)
DEFINE_SUM(sum_float4s, float4)
DEFINE_SUM(sum_float16s, float16)

#define team_sum(body, value) sum_floats((local float*)(body)->shared, value)
#define team_sum4(body, value) sum_float4s((local float4*)(body)->shared, value)
#define team_sum16(body, value) sum_float16s((body)->shared, value)

#endif

// The library's max and min spend time on NaN.
INLINE real larger(real a, real b) { return a > b ? a : b; }
INLINE real smaller(real a, real b) { return a < b ? a : b; }

// A root and a division keep a CPU waiting. AVX-512 has an estimate that one of Newton's steps makes exact.
INLINE real over_root(real x) {
#if LANES == 16
    real guess = __builtin_ia32_rsqrt14ps512_mask(x, x, -1);
    return guess + 0.5f * guess * (1 - x * guess * guess);
#else
    return rsqrt(x);
#endif
}

// Asks for the row that is 16 on in a list, whose rows are some cache lines long. A CPU reads ahead too little itself.
// The address may be past the list's end, which a prefetch forgives.
INLINE void read_ahead(global const void* list, int lines) {
#if NATIVE
#pragma unroll
    for (int line = 0; line < lines; line++) {
        __builtin_prefetch((const void*)((size_t)list + 64 * (line + 16 * lines)));
    }
#endif
}

// A vector for each lane.
typedef struct {
    real x, y, z;
} Vec;

INLINE Vec vec(real x, real y, real z) {
    Vec v = {x, y, z};
    return v;
}

INLINE Vec vec_of(float4 v) { return vec(v.x, v.y, v.z); }
INLINE Vec vec_sub(Vec a, Vec b) { return vec(a.x - b.x, a.y - b.y, a.z - b.z); }
INLINE Vec vec_add(Vec a, Vec b) { return vec(a.x + b.x, a.y + b.y, a.z + b.z); }
INLINE Vec vec_scale(real s, Vec a) { return vec(s * a.x, s * a.y, s * a.z); }
INLINE Vec vec_mad(real s, Vec a, Vec b) { return vec(s * a.x + b.x, s * a.y + b.y, s * a.z + b.z); }
INLINE Vec vec_cross(Vec a, Vec b) { return vec(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x); }
INLINE real vec_dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

// A float4 for each lane, as memory has them.
typedef union {
    float4 lanes[LANES];
#if CPU_SHAPE
    float8 pairs[LANES / 2];
#endif
} Float4s;

// The same, by components.
typedef struct {
    Vec v;
    real w;
} Vec4;

#if CPU_SHAPE

typedef struct {
    float8 x, y, z, w;
} Eights;

// Transposes the low halves of four vectors, and the high halves.
INLINE Eights transposed(float8 a, float8 b, float8 c, float8 d) {
    float16 ab = (float16)(a, b), cd = (float16)(c, d);
    float16 low = (float16)(ab.s08194c5d, cd.s08194c5d), high = (float16)(ab.s2a3b6e7f, cd.s2a3b6e7f);
    Eights all = {low.s018945cd, low.s23ab67ef, high.s018945cd, high.s23ab67ef};
    return all;
}

INLINE Float4s by_lanes(Vec v, real w) {
    union {
        real whole[4];
        float8 eights[4][LANES / 8];
    } in = {{v.x, v.y, v.z, w}};
    Float4s all;
#pragma unroll
    for (int i = 0; i < LANES / 8; i++) {
        Eights t = transposed(in.eights[0][i], in.eights[1][i], in.eights[2][i], in.eights[3][i]);
        all.pairs[4 * i] = (float8)(t.x.lo, t.y.lo);
        all.pairs[4 * i + 1] = (float8)(t.z.lo, t.w.lo);
        all.pairs[4 * i + 2] = (float8)(t.x.hi, t.y.hi);
        all.pairs[4 * i + 3] = (float8)(t.z.hi, t.w.hi);
    }
    return all;
}

INLINE Eights eight_by_components(const float4* v) {
    return transposed((float8)(v[0], v[4]), (float8)(v[1], v[5]), (float8)(v[2], v[6]), (float8)(v[3], v[7]));
}

INLINE Vec4 by_components(const float4* v) {
    Eights a = eight_by_components(v), b = eight_by_components(v + LANES - 8);
    Vec4 all = {{OF_EIGHTS(a.x, b.x), OF_EIGHTS(a.y, b.y), OF_EIGHTS(a.z, b.z)}, OF_EIGHTS(a.w, b.w)};
    return all;
}

#else

INLINE Float4s by_lanes(Vec v, real w) {
    Float4s all = {{(float4)(v.x, v.y, v.z, w)}};
    return all;
}

INLINE Vec4 by_components(const float4* v) {
    Vec4 all = {{v->x, v->y, v->z}, v->w};
    return all;
}

#endif

// Whole loads and a transposition beat three gather instructions.
INLINE Vec gather(global const float4* array, global const int* i) {
    float4 v[LANES];
#pragma unroll
    for (int lane = 0; lane < LANES; lane++) {
        v[lane] = array[(uint)i[lane]];
    }
    return by_components(v).v;
}

// Reads a run of vectors. Lanes past its end repeat the last.
INLINE Vec4 load_run(global const float4* run, int count) {
    float4 v[LANES];
    if (count >= LANES) {
#pragma unroll
        for (int lane = 0; lane < LANES; lane++) {
            v[lane] = run[lane];
        }
        return by_components(v);
    }
    for (int lane = 0; lane < LANES; lane++) {
        v[lane] = run[min(lane, count - 1)];
    }
    return by_components(v);
}

INLINE void store_run(global float4* run, Vec v, real w) {
    Float4s all = by_lanes(v, w);
#pragma unroll
    for (int lane = 0; lane < LANES; lane++) {
        run[lane] = all.lanes[lane];
    }
}
