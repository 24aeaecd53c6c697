// Ends a substep: turns shifts into velocities, and keeps what the next one needs.

INLINE void finish(const Body* b) {
    float rate = 1 / effective_substep(b);
    FOR_EACH(v, b->vertex_count) {
        float4 velocity = rate * b->shift[v];
        b->last_kick[v] = velocity - b->velocity[v];
        b->velocity[v] = velocity;
        b->last_move[v] += b->shift[v];
    }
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
