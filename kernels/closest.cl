// The nearest points of a point and a face, or of two edges. Of the four corners, the first side's have positive
// weights and the other's negative ones, so that their weighted sum runs from the other side to the first.

// Edges at a smaller squared sine than this count as parallel. Their ends then touch the faces.
#define PARALLEL 2.5e-3f

typedef struct {
    float4 weights;
    // Square to the face or to both edges, to either side. It is 0 if they span no plane.
    float4 square;
} Closest;

INLINE float4 combine(float4 weights, const float4* x) {
    return weights.x * x[0] + weights.y * x[1] + weights.z * x[2] + weights.w * x[3];
}

INLINE float unit_range(float value) { return value > 0 ? (value < 1 ? value : 1) : 0; }

// The share of the way along a segment to the point that is nearest p, both from its start, and the squared distance.
INLINE float2 along_segment(float4 p, float4 along) {
    float share = unit_range(dot3(p, along) / (dot3(along, along) + TINY));
    return (float2)(share, dot3(p - share * along, p - share * along));
}

// The face may be a segment or a point.
INLINE Closest point_and_face(const float4* x) {
    float4 p = x[0] - x[1], u = x[2] - x[1], v = x[3] - x[1], n = cross3(u, v);
    float area = dot3(n, n);
    Closest closest = {(float4)0, (float4)0};
    if (area > 1e-10f * dot3(u, u) * dot3(v, v) + FLT_MIN) {
        closest.square = n / sqrt(area);
        float s = dot3(cross3(p, v), n) / area, t = dot3(cross3(u, p), n) / area;
        if (s > 0 && t > 0 && s + t < 1) {
            closest.weights = (float4)(1, s + t - 1, -s, -t);
            return closest;
        }
    }
    float2 first = along_segment(p, u), second = along_segment(p, v), far = along_segment(p - u, v - u);
    closest.weights = first.y <= second.y && first.y <= far.y ? (float4)(1, first.x - 1, -first.x, 0)
                      : second.y <= far.y                     ? (float4)(1, second.x - 1, 0, -second.x)
                                                              : (float4)(1, 0, far.x - 1, -far.x);
    return closest;
}

INLINE Closest edge_and_edge(const float4* x) {
    float4 u = x[1] - x[0], v = x[3] - x[2], apart = x[2] - x[0], n = cross3(u, v);
    float area = dot3(n, n);
    bool crossing = area > PARALLEL * dot3(u, u) * dot3(v, v) + FLT_MIN;
    float s = crossing ? unit_range(dot3(cross3(apart, v), n) / area) : 0.5f;
    float t = along_segment(s * u - apart, v).x;
    s = along_segment(apart + t * v, u).x;
    Closest closest = {(float4)(1 - s, s, t - 1, -t), crossing ? n / sqrt(area) : (float4)0};
    return closest;
}
