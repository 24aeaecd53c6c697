// Most vertices that touch anything are a probe themselves, and have one contact. A CPU solves those in lanes. The
// energy is that of contact.cl.

typedef struct {
    Vec normal, slip;
    real gap, grip, normal_stiffness, tangent_stiffness, reach;
} LoneContacts;

// Where a free vertex's contact is, in float4s, or -1 if it is not of this kind.
INLINE int lone_contact_of(const Body* b, int v) {
    if (b->touching[v] != 1 || b->hold_of[v] >= 0 || first_place(b, v + 1) - first_place(b, v) != 1) {
        return -1;
    }
    int place = place_at(b, first_place(b, v)), probe = place / 4;
    bool lone = b->contact_counts[probe] == 1 && weight_at(b, place) == 1;
    return lone ? CONTACTS_PER_PROBE * CONTACT_SIZE / 4 * probe : -1;
}

INLINE Vec4 gather_field(const Body* b, const int* places, int field) {
    float4 v[LANES];
#pragma unroll
    for (int lane = 0; lane < LANES; lane++) {
        v[lane] = ((global const float4*)(b->contacts + field))[max(places[lane], 0)];
    }
    return by_components(v);
}

// A lane with no contact of its own is given the first probe's.
INLINE LoneContacts gather_contacts(const Body* b, const int* places) {
    Vec4 plane = gather_field(b, places, CONTACT_NORMAL), friction = gather_field(b, places, CONTACT_SLIP);
    Vec springs = gather_field(b, places, CONTACT_NORMAL_STIFFNESS).v;
    LoneContacts c = {plane.v, friction.v, plane.w, friction.w, springs.x, springs.y, springs.z};
    return c;
}

INLINE Blocks with_contacts(Blocks sum, LoneContacts c, Vec shift) {
    real gap = c.gap + vec_dot(c.normal, shift), along = gap < c.reach ? c.normal_stiffness : (real)0;
    Vec slip = vec_add(c.slip, shift);
    slip = vec_mad(-vec_dot(c.normal, slip), c.normal, slip);
    real across = smaller(c.grip * over_root(vec_dot(slip, slip) + TINY), c.tangent_stiffness);
    sum.force = vec_mad(-along * gap, c.normal, vec_mad(-across, slip, sum.force));
    add_outer(&sum, along - across, c.normal);
    add_identity(&sum, across);
    return sum;
}

// Takes two Newton steps, since the first may open or close a contact.
INLINE Vec solve_lone_contacts(Blocks elastic, LoneContacts c, Vec shift) {
    Vec move = solve_blocks(with_contacts(elastic, c, shift));
    elastic.force.x -= vec_dot(vec(elastic.xx, elastic.xy, elastic.xz), move);
    elastic.force.y -= vec_dot(vec(elastic.xy, elastic.yy, elastic.yz), move);
    elastic.force.z -= vec_dot(vec(elastic.xz, elastic.yz, elastic.zz), move);
    return vec_add(move, solve_blocks(with_contacts(elastic, c, vec_add(shift, move))));
}
