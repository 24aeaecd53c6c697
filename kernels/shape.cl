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
typedef int16 indices;

INLINE real load_real(global const float* at) { return *(global const float16*)at; }
INLINE indices load_indices(global const int* at) { return *(global const int16*)at; }
INLINE indices lane_numbers(void) { return (int16)(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15); }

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
typedef int indices;

INLINE real load_real(global const float* at) { return *at; }
INLINE indices load_indices(global const int* at) { return *at; }
INLINE indices lane_numbers(void) { return 0; }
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

// A vector for each lane.
typedef struct {
    real x, y, z;
} Vec;

INLINE Vec vec(real x, real y, real z) {
    Vec v = {x, y, z};
    return v;
}

INLINE Vec vec_sub(Vec a, Vec b) { return vec(a.x - b.x, a.y - b.y, a.z - b.z); }
INLINE Vec vec_add(Vec a, Vec b) { return vec(a.x + b.x, a.y + b.y, a.z + b.z); }
INLINE Vec vec_scale(real s, Vec a) { return vec(s * a.x, s * a.y, s * a.z); }
INLINE Vec vec_mad(real s, Vec a, Vec b) { return vec(s * a.x + b.x, s * a.y + b.y, s * a.z + b.z); }
INLINE Vec vec_cross(Vec a, Vec b) { return vec(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x); }
INLINE real vec_dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

INLINE Vec gather(global const float4* array, indices i) {
#if CPU_SHAPE
    // Sixteen whole loads and a transposition beat three gather instructions.
    float16 a = (float16)(array[(uint)i.s0], array[(uint)i.s1], array[(uint)i.s2], array[(uint)i.s3]);
    float16 b = (float16)(array[(uint)i.s4], array[(uint)i.s5], array[(uint)i.s6], array[(uint)i.s7]);
    float16 c = (float16)(array[(uint)i.s8], array[(uint)i.s9], array[(uint)i.sa], array[(uint)i.sb]);
    float16 d = (float16)(array[(uint)i.sc], array[(uint)i.sd], array[(uint)i.se], array[(uint)i.sf]);
    float16 xz_low = (float16)(a.even, b.even), xz_high = (float16)(c.even, d.even);
    float16 yw_low = (float16)(a.odd, b.odd), yw_high = (float16)(c.odd, d.odd);
    return vec((float16)(xz_low.even, xz_high.even), (float16)(yw_low.even, yw_high.even),
               (float16)(xz_low.odd, xz_high.odd));
#else
    float4 v = array[i];
    return vec(v.x, v.y, v.z);
#endif
}

// Sets a float4 for each lane.
INLINE void transpose(Vec v, real w, float4* lanes) {
#if CPU_SHAPE
#pragma unroll
    for (int lane = 0; lane < LANES; lane++) {
        lanes[lane] = (float4)(((float*)&v.x)[lane], ((float*)&v.y)[lane], ((float*)&v.z)[lane], ((float*)&w)[lane]);
    }
#else
    *lanes = (float4)(v.x, v.y, v.z, w);
#endif
}

INLINE void scatter(global float4* array, Vec v, real w) {
    float4 lanes[LANES];
    transpose(v, w, lanes);
#pragma unroll
    for (int lane = 0; lane < LANES; lane++) {
        array[lane] = lanes[lane];
    }
}
