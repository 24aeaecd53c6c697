// The quadratic model of an energy about one point: a force, a symmetric 3x3 Hessian by columns, and the value.

typedef struct {
    float4 force;
    float4 x, y, z;
    float energy;
} Block;

// Rounding can cancel a pivot of a very lopsided block. None goes below this share of its diagonal.
#define LEAST_PIVOT 1e-6f

INLINE Block empty_block(void) {
    Block block = {(float4)0, (float4)0, (float4)0, (float4)0, 0};
    return block;
}

// Adds the block of a point that moves `weight` times as far as this one.
INLINE void add_block(Block* sum, Block other, float weight) {
    sum->force += weight * other.force;
    sum->x += weight * weight * other.x;
    sum->y += weight * weight * other.y;
    sum->z += weight * weight * other.z;
    sum->energy += other.energy;
}

// Adds identity I + outer v v^T to the Hessian.
INLINE void stiffen(Block* block, float identity, float outer, float4 v) {
    block->x += outer * v.x * v + identity * unit(0);
    block->y += outer * v.y * v + identity * unit(1);
    block->z += outer * v.z * v + identity * unit(2);
}

INLINE float4 block_times(Block block, float4 v) { return block.x * v.x + block.y * v.y + block.z * v.z; }

// The same quadratic, about a point that has moved. Its energy is counted from the old point.
INLINE Block after_move(Block block, float4 move) {
    float4 change = block_times(block, move);
    block.energy = dot3(move, change) / 2 - dot3(move, block.force);
    block.force -= change;
    return block;
}

INLINE Block load_block(global const float4* at) {
    Block block = {at[0], at[1], at[2], at[3], 0};
    return block;
}

INLINE void store_block(global float4* at, Block block) {
    at[0] = block.force;
    at[1] = block.x;
    at[2] = block.y;
    at[3] = block.z;
}

INLINE float at_least(float value, float floor) { return value > floor ? value : floor; }

// Solves by L D L^T. Unlike a determinant, its numbers stay in a float's range whatever the units.
INLINE float4 block_solve(Block h, float4 b) {
    float over_x = 1 / h.x.x, yx = h.x.y * over_x, zx = h.x.z * over_x;
    float over_y = 1 / at_least(h.y.y - yx * h.x.y, LEAST_PIVOT * h.y.y);
    float coupling = h.y.z - zx * h.x.y, zy = coupling * over_y;
    float pivot_z = at_least(h.z.z - zx * h.x.z - zy * coupling, LEAST_PIVOT * h.z.z);
    float reduced_y = b.y - yx * b.x;
    float z = (b.z - zx * b.x - zy * reduced_y) / pivot_z;
    float y = reduced_y * over_y - zy * z;
    return (float4)(b.x * over_x - yx * y - zx * z, y, z, 0);
}
