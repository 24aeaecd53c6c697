// Solves a symmetric band of 3x3 blocks by L D L^T. Block (row, column) is at width * column + row - column.

#define PIVOT_INVERSES(b) ((b)->node_vectors + NODE_VECTORS * (b)->node_count)

// A block is one vector: three columns of four numbers, and a fourth column of zeros.
typedef float16 Matrix;

INLINE Matrix matrix(float4 x, float4 y, float4 z) { return (Matrix)(x, y, z, (float4)0); }

// The product of down(u) and across(v), number by number, is u v^T.
INLINE Matrix down(float4 u) { return (Matrix)(u, u, u, u); }
INLINE Matrix across(float4 v) { return v.xxxxyyyyzzzzwwww; }

#define IDENTITY matrix(unit(0), unit(1), unit(2))

INLINE global Matrix* block_at(const Body* b, global Matrix* band, int row, int column) {
    return band + b->thin->band_width * column + row - column;
}

INLINE global const float4* columns(global const Matrix* m) { return (global const float4*)m; }

INLINE float4 times(global const float4* m, float4 v) { return m[0] * v.x + m[1] * v.y + m[2] * v.z; }

// Leaves L D below the diagonal.
INLINE void factor_band(const Body* b, global Matrix* band) {
    for (int k = 0; k < b->node_count; k++) {
        team_sync();
        global const Matrix* column = block_at(b, band, k, k);
        Block pivot = {(float4)0, columns(column)[0], columns(column)[1], columns(column)[2], 0};
        float4 x = block_solve(pivot, unit(0)), y = block_solve(pivot, unit(1)), z = block_solve(pivot, unit(2));
        if (RANK == 0) {
            PIVOT_INVERSES(b)[3 * k] = x;
            PIVOT_INVERSES(b)[3 * k + 1] = y;
            PIVOT_INVERSES(b)[3 * k + 2] = z;
        }
        int below = min(b->thin->band_width, b->node_count - k) - 1;
        FOR_EACH(j, below) {
            global const Matrix* m = column + j + 1;
            // The rows of the pivot's inverse times m^T.
            Matrix p = across(columns(m)[0]), q = across(columns(m)[1]), r = across(columns(m)[2]);
            Matrix first = x.x * p + y.x * q + z.x * r, second = x.y * p + y.y * q + z.y * r;
            Matrix third = x.z * p + y.z * q + z.z * r;
            global Matrix* target = block_at(b, band, k + 1 + j, k + 1 + j);
            for (int i = j; i < below; i++, m++, target++) {
                *target -= down(columns(m)[0]) * first + down(columns(m)[1]) * second + down(columns(m)[2]) * third;
            }
        }
    }
}

// Turns the forces in the work vector, which it spoils, into the preconditioned moves. It is one member's job: a row
// has too little work to be worth a barrier.
INLINE void solve_band(const Body* b, global Matrix* band) {
    global float4* forces = WORK(b);
    for (int k = 0; k < b->node_count; k++) {
        float4 move = times(PIVOT_INVERSES(b) + 3 * k, forces[k]);
        for (int row = k + 1; row < min(k + b->thin->band_width, b->node_count); row++) {
            forces[row] -= times(columns(block_at(b, band, row, k)), move);
        }
    }
    for (int k = b->node_count - 1; k >= 0; k--) {
        Matrix sum = 0;
        for (int row = min(k + b->thin->band_width, b->node_count) - 1; row > k; row--) {
            sum += *block_at(b, band, row, k) * down(PRECONDITIONED(b)[row]);
        }
        PRECONDITIONED(b)[k] = times(PIVOT_INVERSES(b) + 3 * k, forces[k] - (sum.s048c + sum.s159d + sum.s26ae));
    }
}
