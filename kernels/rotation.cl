// Rotations by unit quaternions.

INLINE float4 turn(float4 q, float4 v) {
    float4 t = 2 * cross3(q, v);
    return v + q.w * t + cross3(q, t);
}

INLINE float4 unturn(float4 q, float4 v) { return turn((float4)(q.xyz, -q.w), v); }

INLINE float dot4(float4 a, float4 b) { return dot3(a, b) + a.w * b.w; }
INLINE float4 normalised(float4 q) { return q * (1 / sqrt(dot4(q, q))); }

// Turns a little further, by twice the given rotation vector.
INLINE float4 twisted(float4 q, float4 half_twist) {
    return normalised(q + q.w * half_twist + (float4)(cross3(half_twist, q).xyz, -dot3(half_twist, q)));
}
