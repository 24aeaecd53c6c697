// Ends a substep: turns shifts into velocities, and keeps what the next one needs.

// Cloth and rope do not bounce. A vertex that presses on something takes on its speed along the normal, and a history
// of always having had it: BDF2 would otherwise carry the impact on, and throw it back.
INLINE void absorb_impacts(const Body* b, int v) {
    for (int i = b->probe_starts[v]; i < b->probe_starts[v + 1]; i++) {
        int probe = b->probe_places[i] / 4;
        for (int slot = 0; slot < b->contact_counts[probe]; slot++) {
            global const float* contact = contact_at(b, probe, slot);
            if (contact[CONTACT_REACH] == 0 && gap_of(contact, b->shift[v]) < 0) {
                float4 normal = load3(contact + CONTACT_NORMAL);
                float rise = contact[CONTACT_RISE];
                b->velocity[v] += (rise / b->schedule->substep - dot3(normal, b->velocity[v])) * normal;
                b->last_move[v] += (rise - dot3(normal, b->last_move[v])) * normal;
                b->last_kick[v] -= dot3(normal, b->last_kick[v]) * normal;
            }
        }
    }
}

INLINE void finish(const Body* b) {
    float rate = 1 / effective_substep(b);
    FOR_EACH(v, b->vertex_count) {
        float4 velocity = rate * b->shift[v];
        b->last_kick[v] = velocity - b->velocity[v];
        b->velocity[v] = velocity;
        b->last_move[v] += b->shift[v];
        if (b->thin->present && b->touching[v]) {
            absorb_impacts(b, v);
        }
    }
    team_sync();
    float load = 0, grip = 0;
    FOR_EACH(probe, b->header->surface_probes) {
        for (int slot = 0; slot < b->contact_counts[probe]; slot++) {
            global float* contact = contact_at(b, probe, slot);
            float force = close_contact(contact, sample(b, probe, b->shift));
            load += force;
            grip += force * contact[CONTACT_FRICTION];
        }
    }
    load = team_sum(b, load);
    grip = team_sum(b, grip);
    if (RANK == 0) {
        b->summary[SUMMARY_LOAD] = load;
        b->summary[SUMMARY_GRIP] = grip;
        b->summary[SUMMARY_AIRBORNE] = load > 0 ? 0 : b->summary[SUMMARY_AIRBORNE] + b->schedule->substep;
    }
}
