// The two launch shapes. Everything after this file, up to launch.cl, is written once for both.
//
// CPU_SHAPE: one work-item takes a body through the whole step, with a packet's vertices in the lanes of a `real`.
// Otherwise: `real` is one float, SHARERS work-items split each vertex's elements, and a team of TEAM work-items
// runs the phases that concern a body as a whole.

#define INLINE static inline __attribute__((always_inline))

// Splits a loop over the team.
#define FOR_EACH(i, count) for (int i = RANK; i < (count); i += TEAM)

#if CPU_SHAPE

#define LANES 16
#define RANK 0
typedef float16 real;

INLINE real load_real(global const float* at) { return *(global const float16*)at; }
INLINE real lane_numbers(void) { return (float16)(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15); }

INLINE float sum_lanes(real lanes) {
    float8 eight = lanes.lo + lanes.hi;
    float4 four = eight.lo + eight.hi;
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
    float16 quarters[4];
#endif
} Float4s;

// The same, by components.
typedef struct {
    Vec v;
    real w;
} Vec4;

#if CPU_SHAPE

INLINE Vec4 by_components(float16 a, float16 b, float16 c, float16 d) {
    float16 xz_low = (float16)(a.even, b.even), xz_high = (float16)(c.even, d.even);
    float16 yw_low = (float16)(a.odd, b.odd), yw_high = (float16)(c.odd, d.odd);
    Vec4 all = {{(float16)(xz_low.even, xz_high.even), (float16)(yw_low.even, yw_high.even),
                 (float16)(xz_low.odd, xz_high.odd)}, (float16)(yw_low.odd, yw_high.odd)};
    return all;
}

INLINE float16 interleave(float8 a, float8 b) { return ((float16)(a, b)).s08192a3b4c5d6e7f; }

INLINE Float4s by_lanes(Vec v, real w) {
    float16 xz_low = interleave(v.x.lo, v.z.lo), xz_high = interleave(v.x.hi, v.z.hi);
    float16 yw_low = interleave(v.y.lo, w.lo), yw_high = interleave(v.y.hi, w.hi);
    Float4s all;
    all.quarters[0] = interleave(xz_low.lo, yw_low.lo);
    all.quarters[1] = interleave(xz_low.hi, yw_low.hi);
    all.quarters[2] = interleave(xz_high.lo, yw_high.lo);
    all.quarters[3] = interleave(xz_high.hi, yw_high.hi);
    return all;
}

INLINE float16 every_fourth(global const float4* array, global const int* i) {
    return (float16)(array[(uint)i[0]], array[(uint)i[4]], array[(uint)i[8]], array[(uint)i[12]]);
}

// Sixteen whole loads and a transposition beat three gather instructions. In this order no number leaves its quarter,
// and as pairs they need only shifts.
INLINE Vec gather(global const float4* array, global const int* i) {
    ulong8 a = as_ulong8(every_fourth(array, i)), b = as_ulong8(every_fourth(array, i + 1));
    ulong8 c = as_ulong8(every_fourth(array, i + 2)), d = as_ulong8(every_fourth(array, i + 3));
    ulong low = UINT_MAX;
    ulong16 xz = (ulong16)((a & low) | b << 32, (c & low) | d << 32);
    ulong16 yw = (ulong16)(a >> 32 | (b & ~low), c >> 32 | (d & ~low));
    return vec(as_float16(xz.s082a4c6e), as_float16(yw.s082a4c6e), as_float16(xz.s193b5d7f));
}

// Reads a run of vectors. Lanes past its end repeat the last.
INLINE Vec4 load_run(global const float4* run, int count) {
    Float4s all;
    if (count == LANES) {
        global const float* numbers = (global const float*)run;
        return by_components(vload16(0, numbers), vload16(1, numbers), vload16(2, numbers), vload16(3, numbers));
    }
    for (int lane = 0; lane < LANES; lane++) {
        all.lanes[lane] = run[min(lane, count - 1)];
    }
    return by_components(all.quarters[0], all.quarters[1], all.quarters[2], all.quarters[3]);
}

#else

INLINE Float4s by_lanes(Vec v, real w) {
    Float4s all = {{(float4)(v.x, v.y, v.z, w)}};
    return all;
}

INLINE Vec4 load_run(global const float4* run, int count) {
    float4 v = run[min(0, count - 1)];
    Vec4 all = {{v.x, v.y, v.z}, v.w};
    return all;
}

INLINE Vec gather(global const float4* array, global const int* i) { return load_run(array + *i, 1).v; }

#endif

INLINE void store_run(global float4* run, Vec v, real w) {
    Float4s all = by_lanes(v, w);
#pragma unroll
    for (int lane = 0; lane < LANES; lane++) {
        run[lane] = all.lanes[lane];
    }
}
