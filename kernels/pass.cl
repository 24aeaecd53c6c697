// The passes that cores can share. For each this defines share_<pass>, which runs it over all of a body or an island,
// and returns what it has added up. On a GPU that is a plain call, and the sum is one member's.
//
// To add one, write it as a function of its target and a cue, and list it here.

// Over a slice of a body. No slice reads what another writes.
#define SLICE_PASSES(PASS, SUM)         \
    SUM(Slice, sum_velocities, float16) \
    PASS(Slice, fly)                    \
    PASS(Slice, collide_probes)         \
    PASS(Slice, mark_touching)          \
    PASS(Slice, push_air)               \
    PASS(Slice, bend_folds)             \
    PASS(Slice, gather_pulls)           \
    PASS(Slice, visit_colours)          \
    PASS(Slice, open_corners)           \
    PASS(Slice, publish_moves)          \
    PASS(Slice, gather_corners)         \
    PASS(Slice, gather_spots)           \
    PASS(Slice, present_forces)         \
    PASS(Slice, restrict_forces)        \
    SUM(Slice, keep_stiffnesses, float) \
    PASS(Slice, resist_at_probes)       \
    PASS(Slice, present_resistance)     \
    PASS(Slice, find_tangents)          \
    PASS(Slice, open_columns)           \
    SUM(Slice, sum_lags, float16)       \
    SUM(Slice, contact_system, Sums)    \
    PASS(Slice, spread_contacts)        \
    PASS(Slice, spread_all)             \
    SUM(Slice, solid_changes, float4)   \
    PASS(Slice, take_steps)             \
    PASS(Slice, find_velocities)        \
    SUM(Slice, close_contacts, float4)

// Over each whole body of an island. These may share those above.
#define WHOLE_PASSES(PASS, SUM)      \
    PASS(Whole, begin_substep)       \
    PASS(Whole, bend)                \
    PASS(Whole, project_body)        \
    PASS(Whole, visit_body)          \
    PASS(Whole, open_shell)          \
    PASS(Whole, publish)             \
    PASS(Whole, gather_pressures)    \
    PASS(Whole, open_level)          \
    SUM(Whole, precondition, float)  \
    PASS(Whole, turn_direction)      \
    PASS(Whole, spread_direction)    \
    SUM(Whole, apply_hessian, float) \
    PASS(Whole, stride_on)           \
    PASS(Whole, spread_solution)     \
    SUM(Whole, body_changes, float4) \
    PASS(Whole, step_body)           \
    PASS(Whole, finish)

// Over a slice of an island's watches or corners.
#define MEETING_PASSES(PASS, SUM)         \
    PASS(Meeting, keep_watch)             \
    PASS(Meeting, list_contacts)          \
    PASS(Meeting, find_blocks)            \
    PASS(Meeting, resist_at_contacts)     \
    PASS(Meeting, gather_resistance)      \
    SUM(Meeting, meeting_changes, float4) \
    PASS(Meeting, close_watches)

#define ALL_PASSES(PASS, SUM) SLICE_PASSES(PASS, SUM) WHOLE_PASSES(PASS, SUM) MEETING_PASSES(PASS, SUM)

// What a pass of each kind takes, and what it is shared over.
typedef Body SliceTarget, WholeTarget, SliceScope;
typedef Island MeetingTarget, WholeScope, MeetingScope;

#define DECLARE_PASS(Kind, name) INLINE void name(const Kind##Target* target, Cue cue);
#define DECLARE_SUM(Kind, name, Type) INLINE Type name(const Kind##Target* target, Cue cue);
ALL_PASSES(DECLARE_PASS, DECLARE_SUM)

#if CPU_SHAPE

// As one function, the passes would take the compiler several times as long.
#define APART static __attribute__((noinline))

#define NAME_PASS(Kind, name) DO_##name,
#define NAME_SUM(Kind, name, Type) DO_##name,
enum {
    SLICE_PASSES(NAME_PASS, NAME_SUM) END_OF_SLICE_PASSES,
    WHOLE_PASSES(NAME_PASS, NAME_SUM) MEETING_PASSES(NAME_PASS, NAME_SUM)
};

// run_<pass> does one slice of a job.
#define OVER_Slice                         \
    Body target = {job->index};            \
    open_member(&target, island);          \
    choose_level(&target, job->cue.phase); \
    target.slice = slice;                  \
    target.slices = slices;
#define OVER_Whole                                                                                    \
    int end = cut(island->first_body, island->end_body, slice + 1, slices);                           \
    for (Body target = {cut(island->first_body, island->end_body, slice, slices)};                    \
         target.index < end && open_member(&target, island) && choose_level(&target, job->cue.phase); \
         target.index++)
#define OVER_Meeting         \
    Island target = *island; \
    target.slice = slice;    \
    target.slices = slices;

#define AS_SUMS(Type) union { Sums all; Type own; }
#define RUN_PASS(Kind, name)                                                             \
    APART void run_##name(const Island* island, const Job* job, int slice, int slices) { \
        OVER_##Kind name(&target, job->cue);                                             \
    }
#define RUN_SUM(Kind, name, Type)                                                                     \
    APART void run_##name(const Island* island, const Job* job, int slice, int slices, Sums* total) { \
        AS_SUMS(Type) sums = {{(float16)0, (float16)0}};                                              \
        *total = sums.all;                                                                            \
        OVER_##Kind {                                                                                 \
            sums.own = name(&target, job->cue);                                                       \
            add_sums(total, sums.all);                                                                \
        }                                                                                             \
    }
ALL_PASSES(RUN_PASS, RUN_SUM)

// fill_<group> does one slot of a job, and lead_<group> has all of it done. There are two groups because a pass
// over a whole body shares those over its slices, and OpenCL has no recursion.
#define FILL_PASS(Kind, name)                          \
    case DO_##name:                                    \
        run_##name(island, job, slot, SLOTS(posting)); \
        break;
#define FILL_SUM(Kind, name, Type)                                                                \
    case DO_##name:                                                                               \
        for (int slice = first; slice < cut(0, MOST_SLICES, slot + 1, SLOTS(posting)); slice++) { \
            run_##name(island, job, slice, MOST_SLICES, &sums);                                   \
            island->board->sums[slice] = sums;                                                    \
        }                                                                                         \
        break;
#define GROUP(group, cases)                                                                \
    APART void fill_##group(const Island* island, const Job* job, int posting, int slot) { \
        int first = cut(0, MOST_SLICES, slot, SLOTS(posting));                             \
        Sums sums;                                                                         \
        switch (job->pass) { cases }                                                       \
        hand_in(island->board, posting, slot);                                             \
    }                                                                                      \
    APART void lead_##group(const Island* island, const Job* job, Sums* total) {           \
        int posting = post(island->board, job);                                            \
        for (int slot = 0; slot < SLOTS(posting); slot++) {                                \
            if (claim(island->board, posting, slot)) {                                     \
                fill_##group(island, job, posting, slot);                                  \
            }                                                                              \
        }                                                                                  \
        collect(island->board, posting, total);                                            \
    }
GROUP(body, SLICE_PASSES(FILL_PASS, FILL_SUM))
GROUP(island, WHOLE_PASSES(FILL_PASS, FILL_SUM) MEETING_PASSES(FILL_PASS, FILL_SUM))

INLINE void fill_slot(const Island* island, int posting, int slot) {
    Job job = island->board->job;
    if (job.pass < END_OF_SLICE_PASSES) {
        fill_body(island, &job, posting, slot);
    } else {
        fill_island(island, &job, posting, slot);
    }
}

// Whether a pass of each kind goes on the board, and who leads it.
INLINE bool is_posted_Slice(const Body* b) { return b->header->sliced; }
INLINE bool is_posted_Whole(const Island* island) { return island->by_bodies; }
INLINE bool is_posted_Meeting(const Island* island) { return island->board != 0; }
#define lead_Slice lead_body
#define lead_Whole lead_island
#define lead_Meeting lead_island

#define SHARE_PASS(Kind, name)                                    \
    INLINE void share_##name(const Kind##Scope* scope, Cue cue) { \
        Job job = {DO_##name, scope->index, cue};                 \
        if (is_posted_##Kind(scope)) {                            \
            lead_##Kind(scope->island, &job, 0);                  \
        } else {                                                  \
            run_##name(scope->island, &job, 0, 1);                \
        }                                                         \
    }
#define SHARE_SUM(Kind, name, Type)                               \
    INLINE Type share_##name(const Kind##Scope* scope, Cue cue) { \
        Job job = {DO_##name, scope->index, cue};                 \
        AS_SUMS(Type) sums;                                       \
        if (is_posted_##Kind(scope)) {                            \
            lead_##Kind(scope->island, &job, &sums.all);          \
        } else {                                                  \
            run_##name(scope->island, &job, 0, 1, &sums.all);     \
        }                                                         \
        return sums.own;                                          \
    }
ALL_PASSES(SHARE_PASS, SHARE_SUM)

#else

#define CALL_PASS(Kind, name) INLINE void share_##name(const Kind##Scope* scope, Cue cue) { name(scope, cue); }
#define CALL_SUM(Kind, name, Type)                                                           \
    INLINE Type share_##name(const Kind##Scope* scope, Cue cue) { return name(scope, cue); }
SLICE_PASSES(CALL_PASS, CALL_SUM)
MEETING_PASSES(CALL_PASS, CALL_SUM)

#define LOOP_PASS(Kind, name)                                 \
    INLINE void share_##name(const Island* island, Cue cue) { \
        FOR_LEVELS(b, island, cue.phase) { name(&b, cue); }   \
    }
#define LOOP_SUM(Kind, name, Type)                                   \
    INLINE Type share_##name(const Island* island, Cue cue) {        \
        Type total = 0;                                              \
        FOR_LEVELS(b, island, cue.phase) { total += name(&b, cue); } \
        return total;                                                \
    }
WHOLE_PASSES(LOOP_PASS, LOOP_SUM)

#endif
