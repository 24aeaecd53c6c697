// What a joint asks of its two bodies, row by row. JointLayout has the records.
//
// A row holds one coordinate c of the second frame in the first. To first order in the bodies' moves z,
//     error + J z + compliance * force = 0,    least <= force <= most.
// A lock has no compliance and no bounds, a stop only pushes, and a motor is a dashpot that gives way at its strength.

// A lock or a stop takes out this share of the error that a substep begins with, which is mostly rounding.
#define MENDING 0.5f
// However slow its recovery, it takes out this share.
#define LEAST_MENDING 0.01f

#define ROW(m, r) ((m)->rows + ROW_SIZE * (r))
#define LAW(m, r) ((m)->laws + LAW_SIZE * (r))
#define LINE_OF(m, r) ((m)->lines + LINE_SIZE * (r))
#define MULTIPLIER(m, r) ((m)->watch_states[ROW(m, r)[ROW_STATE] + ROW_MULTIPLIER])
#define FIRST_ROW(m, joint) ((m)->joints[JOINT_SIZE * (joint) + JOINT_ROW])

enum { NOW, AT_BASE, AT_START };

typedef struct {
    float4 point, x, y, z;
} Frame;

INLINE Body jointed_body(const Island* island, int index) {
    Body b = {index};
    open_member(&b, island);
    b.node_vectors = b.rigid_vectors;
    b.node_count = 2;
    return b;
}

// A frame as it is now, with no velocity, or as it began the substep.
INLINE Frame frame_of(const Island* island, int joint, int side, int substep, int when) {
    global const float* end = island->m.ends + END_SIZE * (2 * joint + side);
    int index = ROW(&island->m, FIRST_ROW(&island->m, joint))[ROW_BODIES + side];
    if (index < 0) {
        float part = when == NOW ? 1 : when == AT_BASE ? island->m.memory : 0;
        float time = (substep + part) / island->schedule->substeps;
        float4 point = mix(load3(end), load3(end + END_TO), time);
        float4 q = normalised(mix(load4(end + 4), load4(end + END_TO + 4), time));
        Frame frame = {point, turn(q, unit(0)), turn(q, unit(1)), turn(q, unit(2))};
        return frame;
    }
    Body b = jointed_body(island, index);
    Frame frame = {0, 0, 0, 0};
    for (int v = 0; v < 4; v++) {
        float4 x = when == NOW ? b.position[v] : when == AT_BASE ? b.base[v] : b.base[v] - b.last_move[v];
        frame.point += end[v] * x;
        frame.x += end[4 + v] * x;
        frame.y += end[8 + v] * x;
        frame.z += end[12 + v] * x;
    }
    frame.point += load3(end + END_ORIGIN);
    return frame;
}

// The direction of the force or the torque that raises a coordinate, with the coordinate as its w.
INLINE float4 measure(int axis, Frame a, Frame b) {
    float4 apart = b.point - a.point, way;
    if (axis < TWIST) {
        way = axis < SLIDE_X ? unit(axis) : axis == SLIDE_X + 1 ? a.y : axis == SLIDE_X + 2 ? a.z : a.x;
        way = axis == DISTANCE && dot3(apart, apart) > TINY ? apart / length3(apart) : way;
        return (float4)(way.xyz, dot3(way, apart));
    }
    float cosine = dot3(a.x, b.x);
    if (axis == TWIST) {
        way = cosine > -0.9f ? (a.x + b.x) / (1 + cosine) : a.x;
        return (float4)(way.xyz, atan2(dot3(b.y, a.z) - dot3(b.z, a.y), dot3(b.y, a.y) + dot3(b.z, a.z)));
    }
    float4 swing = cross3(a.x, b.x);
    float sine = length3(swing), angle = atan2(sine, cosine);
    swing = sine * sine > TINY ? swing / sine : a.y;
    way = axis == CONE ? swing : axis == SWING_Y ? a.y : a.z;
    return (float4)(way.xyz, angle * dot3(swing, way));
}

// Of the twists that look the same, takes the nearest to 0.
INLINE float wrap(int axis, float change) {
    return axis == TWIST ? change - 2 * M_PI_F * rint(change / (2 * M_PI_F)) : change;
}

// The part of an error that one substep takes out. Frames that begin far apart are drawn together, not flung.
INLINE float mended(global const float* law, float error) {
    float most = fmax(law[LAW_RECOVERY], LEAST_MENDING * fabs(error));
    return clamp(MENDING * error, -most, most);
}

// Sets a row's error and bounds. `moved` and `coasted` are the changes from the start to now, and to the base.
INLINE void apply_law(const Meetings* m, int r, float value, float moved, float coasted) {
    global const float* law = LAW(m, r);
    global float* line = LINE_OF(m, r);
    float start = value - moved;
    if (law[LAW_LOWER] < law[LAW_UPPER]) {
        // A stop acts on the gap that it would coast to, as a contact does, and so does not bounce.
        float side = value - law[LAW_LOWER] < law[LAW_UPPER] - value ? 1 : -1;
        float gap = side > 0 ? start - law[LAW_LOWER] : law[LAW_UPPER] - start;
        gap = gap < 0 ? mended(law, gap) : gap;
        line[LINE_ERROR] = moved + side * (1 - m->memory) * (1 - m->memory) * gap - m->memory * coasted;
        line[LINE_LEAST] = side > 0 ? 0 : -law[LAW_STRENGTH];
        line[LINE_MOST] = side > 0 ? law[LAW_STRENGTH] : 0;
    } else {
        float strain = law[LAW_COMPLIANCE] > 0 ? start - law[LAW_LOWER] : mended(law, start - law[LAW_LOWER]);
        line[LINE_ERROR] = moved + law[LAW_SPRING] * strain - (1 - law[LAW_SPRING]) * (coasted + law[LAW_ADVANCE]);
        line[LINE_LEAST] = -law[LAW_STRENGTH];
        line[LINE_MOST] = law[LAW_STRENGTH];
    }
}

// Writes the lines of a joint's rows, for its bodies as they are now.
INLINE void describe_joint(const Island* island, int joint, int substep) {
    const Meetings* m = &island->m;
    Frame frames[3][2];
    float4 centres[2];
    for (int side = 0; side < 2; side++) {
        for (int when = NOW; when <= AT_START; when++) {
            frames[when][side] = frame_of(island, joint, side, substep, when);
        }
        int index = ROW(m, FIRST_ROW(m, joint))[ROW_BODIES + side];
        Body b = jointed_body(island, max(index, island->first_body));
        centres[side] = index < 0 ? (float4)0 : PIVOT(&b) + load3(m->ends + END_SIZE * (2 * joint + side) + END_ORIGIN);
    }
    for (int r = FIRST_ROW(m, joint); r < FIRST_ROW(m, joint + 1); r++) {
        int axis = ROW(m, r)[ROW_AXIS];
        float4 found[3];
        for (int when = NOW; when <= AT_START; when++) {
            found[when] = measure(axis, frames[when][0], frames[when][1]);
        }
        global float* value = m->watch_states + ROW(m, r)[ROW_STATE] + ROW_VALUE;
        *value = axis == TWIST ? *value + wrap(axis, found[NOW].w - *value) : found[NOW].w;
        float start = found[AT_START].w;
        apply_law(m, r, *value, wrap(axis, found[NOW].w - start), wrap(axis, found[AT_BASE].w - start));
        for (int side = 0; side < 2; side++) {
            // A rail is pushed where its slider is.
            float4 arm = frames[NOW][axis >= SLIDE_X && axis < DISTANCE ? 1 : side].point - centres[side];
            float4 way = xyz(side == 0 ? -found[NOW] : found[NOW]);
            float8 push = axis < TWIST ? (float8)(way, cross3(arm, way)) : (float8)((float4)0, way);
            vstore8(push, side, LINE_OF(m, r) + LINE_PUSH);
            vstore4(arm, side, LINE_OF(m, r) + LINE_ARMS);
        }
    }
}

// The force on a joint's second end, and the torque about that.
INLINE float8 load_of(const Meetings* m, int joint) {
    float8 load = 0;
    for (int r = FIRST_ROW(m, joint); r < FIRST_ROW(m, joint + 1); r++) {
        float8 push = MULTIPLIER(m, r) * vload8(1, LINE_OF(m, r) + LINE_PUSH);
        load += ROW(m, r)[ROW_AXIS] < TWIST ? (float8)(push.lo, (float4)0) : push;
    }
    return load;
}

// Adds up, for the host, what the joints have given in the step.
INLINE void close_joints(const Island* island) {
    const Meetings* m = &island->m;
    for (int joint = island->first_joint + RANK; joint < island->end_joint; joint += TEAM) {
        global float* state = m->watch_states + m->joints[JOINT_SIZE * joint + JOINT_STATE];
        float8 impulse = island->schedule->substep * load_of(m, joint);
        add3(state + STATE_IMPULSE, impulse.lo);
        add3(state + STATE_MOMENT, impulse.hi);
    }
}
