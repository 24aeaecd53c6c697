// The mean and the angular momentum of a vector field over a body, per unit density.

typedef struct {
    float mass;
    float4 centre, mean;
    // Holds the inertia tensor, and the angular momentum as its force. Both are about the centre.
    Block inertia;
} Rigid;

// Summing differences from one vertex keeps a fast body's small changes out of the rounding.
INLINE float4 reference_of(global const float4* a, float scale, global const float4* c) {
    return xyz(a[0] + scale * c[0]);
}

// The moments of the field a + scale c over a slice, with the vertices' volumes for masses.
INLINE float16 sum_field(const Body* b, global const float4* a, float scale, global const float4* c) {
    float4 reference = reference_of(a, scale, c), moment = 0, momentum = 0, spin = 0, squares = 0, products = 0;
    FOR_VERTICES(v, b) {
        float mass = b->diagonals[v].x;
        float4 x = b->position[v], value = xyz(a[v] + scale * c[v]) - reference;
        moment += mass * (float4)(x.xyz, 1);
        momentum += mass * value;
        spin += cross3(mass * x, value);
        squares += mass * x * x;
        products += mass * x * x.yzxw;
    }
    return (float16)(moment, momentum.xyz, spin.xyz, squares.xyz, products.xyz);
}

// Takes each member's moments of a field, and its reference.
INLINE Rigid fit_rigid(const Body* b, float16 moments, float4 reference) {
    float16 sums = team_sum16(b, moments);
    float4 momentum = (float4)(sums.s456, 0);

    Rigid rigid;
    rigid.mass = sums.s3;
    rigid.centre = (float4)(sums.s012, 0) / rigid.mass;
    rigid.mean = momentum / rigid.mass + reference;
    rigid.inertia.force = (float4)(sums.s789, 0) + cross3(momentum, rigid.centre);
    rigid.inertia.x = (float4)(sums.sb + sums.sc, -sums.sd, -sums.sf, 0);
    rigid.inertia.y = (float4)(-sums.sd, sums.sa + sums.sc, -sums.se, 0);
    rigid.inertia.z = (float4)(-sums.sf, -sums.se, sums.sa + sums.sb, 0);
    rigid.inertia.energy = 0;
    stiffen(&rigid.inertia, -rigid.mass * dot3(rigid.centre, rigid.centre), rigid.mass, rigid.centre);
    // A body crushed to a line or a point keeps a little inertia.
    stiffen(&rigid.inertia, 1e-6f * (sums.sa + sums.sb + sums.sc) + FLT_MIN, 0, rigid.centre);
    return rigid;
}
