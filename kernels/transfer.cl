// Carries forces from the vertices to the coarse nodes, and moves back. The nodes see the body unturned, as at rest.

#define FITS 2

// Turns a node toward the polar rotation of its deformation gradient, from where it last was.
INLINE void fit_node(const Body* b, int node) {
    float4 x = 0, y = 0, z = 0, q = b->node_turn[node];
    for (int i = SAMPLES * node; i < SAMPLES * (node + 1); i++) {
        float4 position = b->position[b->stencil_vertices[i]], gradient = b->stencil_gradients[i];
        x += gradient.x * position;
        y += gradient.y * position;
        z += gradient.z * position;
    }
    // Newton's step for a pure rotation, halved for a quaternion; and never too long for any other gradient.
    float gain = 0.75f / sqrt(3 * (dot3(x, x) + dot3(y, y) + dot3(z, z)) + TINY);
    for (int fit = 0; fit < FITS; fit++) {
        float4 twist = gain * (cross3(turn(q, unit(0)), x) + cross3(turn(q, unit(1)), y) + cross3(turn(q, unit(2)), z));
        q = twisted(q, twist);
    }
    b->node_turn[node] = q;
}

// Stores a force on a vertex as the nodes see it.
INLINE void present(const Body* b, int v, float4 force) { b->step[v] = unturn(b->turn[v], force); }

// Finds each vertex's rotation from those of its nodes, and presents its residual.
INLINE void present_forces(const Body* b, Cue cue) {
    FOR_VERTICES(v, b) {
        // q and -q are the same rotation: add the one on the side of the first.
        float4 first = b->node_turn[b->nodes_of[CORNERS * v]], sum = 0;
        for (int place = CORNERS * v; place < CORNERS * (v + 1); place++) {
            float4 q = b->node_turn[b->nodes_of[place]];
            sum += (dot4(first, q) < 0 ? -b->node_weights[place] : b->node_weights[place]) * q;
        }
        b->turn[v] = normalised(sum);
        present(b, v, b->step[v]);
    }
}

// A node's share of the presented forces.
INLINE float4 restrict_to(const Body* b, int node) {
    return blend(b->step, b->support_vertices, b->support_weights, b->support_starts[node],
                 b->support_starts[node + 1]);
}

INLINE void restrict_forces(const Body* b, Cue cue) {
    FOR_SLICE(node, 0, b->node_count, b) { RESIDUAL(b)[node] = restrict_to(b, node); }
}

// The move of a vertex, given those of the nodes.
INLINE float4 prolong(const Body* b, int v, global const float4* moves) {
    return turn(b->turn[v], blend(moves, b->nodes_of + CORNERS * v, b->node_weights + CORNERS * v, 0, CORNERS));
}
