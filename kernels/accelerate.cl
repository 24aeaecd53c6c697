// Chebyshev's step, or over-relaxation: from the iterate before last, go the given weight of the way to this one.

INLINE void accelerate(const Body* b, float weight) {
    global float4* older = b->iterates + b->vertex_count;
    // A layered cloth keeps other things there, and XPBD has multipliers that would not follow.
    FOR_EACH(v, b->thin->layer > 0 || is_projected(b) ? 0 : b->vertex_count) {
        // Contact is not smooth, and extrapolating it overshoots.
        if (weight != 1 && !b->touching[v]) {
            advance(b, v, (weight - 1) * (b->shift[v] - older[v]));
        }
        older[v] = b->iterates[v];
        b->iterates[v] = b->shift[v];
    }
}
