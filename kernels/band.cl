// Solves a symmetric band of 3x3 blocks by L D L^T. Block (row, column) is at width * column + row - column.

#define PIVOT_INVERSES(b) ((b)->node_vectors + NODE_VECTORS * (b)->node_count)

INLINE global float4* block_at(const Body* b, global float4* band, int row, int column) {
    return band + 3 * (b->thin->band_width * column + row - column);
}

INLINE float4 times(global const float4* m, float4 v) { return m[0] * v.x + m[1] * v.y + m[2] * v.z; }

// Leaves L D below the diagonal.
INLINE void factor_band(const Body* b, global float4* band) {
    for (int k = 0; k < b->node_count; k++) {
        team_sync();
        global const float4* column = block_at(b, band, k, k);
        Block pivot = {(float4)0, column[0], column[1], column[2], 0};
        Block inverse = {(float4)0, block_solve(pivot, unit(0)), block_solve(pivot, unit(1)),
                         block_solve(pivot, unit(2)), 0};
        if (RANK == 0) {
            PIVOT_INVERSES(b)[3 * k] = inverse.x;
            PIVOT_INVERSES(b)[3 * k + 1] = inverse.y;
            PIVOT_INVERSES(b)[3 * k + 2] = inverse.z;
        }
        int below = min(b->thin->band_width, b->node_count - k) - 1;
        FOR_EACH(j, below) {
            global const float4* m = column + 3 * (j + 1);
            float4 x = block_times(inverse, (float4)(m[0].x, m[1].x, m[2].x, 0));
            float4 y = block_times(inverse, (float4)(m[0].y, m[1].y, m[2].y, 0));
            float4 z = block_times(inverse, (float4)(m[0].z, m[1].z, m[2].z, 0));
            global float4* target = block_at(b, band, k + 1 + j, k + 1 + j);
            for (int i = j; i < below; i++, m += 3, target += 3) {
                float4 p = m[0], q = m[1], r = m[2];
                target[0] -= p * x.x + q * x.y + r * x.z;
                target[1] -= p * y.x + q * y.y + r * y.z;
                target[2] -= p * z.x + q * z.y + r * z.z;
            }
        }
    }
}

// Turns the forces in the work vector, which it spoils, into the preconditioned moves. It is one member's job: a row
// has too little work to be worth a barrier.
INLINE void solve_band(const Body* b, global float4* band) {
    global float4* forces = WORK(b);
    for (int k = 0; k < b->node_count; k++) {
        float4 move = times(PIVOT_INVERSES(b) + 3 * k, forces[k]);
        for (int row = k + 1; row < min(k + b->thin->band_width, b->node_count); row++) {
            forces[row] -= times(block_at(b, band, row, k), move);
        }
    }
    for (int k = b->node_count - 1; k >= 0; k--) {
        float4 move = PRECONDITIONED(b)[k] = times(PIVOT_INVERSES(b) + 3 * k, forces[k]);
        for (int column = max(0, k + 1 - b->thin->band_width); column < k; column++) {
            global const float4* m = block_at(b, band, k, column);
            forces[column] -= (float4)(dot3(m[0], move), dot3(m[1], move), dot3(m[2], move), 0);
        }
    }
}
