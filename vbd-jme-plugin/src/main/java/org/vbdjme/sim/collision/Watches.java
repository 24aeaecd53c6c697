package org.vbdjme.sim.collision;

import static org.vbdjme.backend.MeetingLayout.EDGE_WATCH;
import static org.vbdjme.backend.MeetingLayout.MEMORY_GAP;
import static org.vbdjme.backend.MeetingLayout.MEMORY_NORMAL;
import static org.vbdjme.backend.MeetingLayout.MEMORY_SIZE;
import static org.vbdjme.backend.MeetingLayout.MEMORY_SLACK;
import static org.vbdjme.backend.MeetingLayout.MOST_MEMORIES;
import static org.vbdjme.backend.MeetingLayout.STATE_COUNT;
import static org.vbdjme.backend.MeetingLayout.STATE_MEMORIES;
import static org.vbdjme.backend.MeetingLayout.TOUCH_PRESSURE;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.FloatList;
import org.vbdjme.backend.IntList;
import org.vbdjme.mesh.Shell;

/** The watches between two parties in one step. Each has a key, by which the next step finds what it remembers. */
final class Watches {
    /** For each watch: its kind, the side that it looks from, the two halves of its key, and where its lists begin. */
    static final int KIND = 0, SIDE = 1, OWN = 2, OTHER = 3, FIRST = 4, STATE = 5, SIZE = 6;

    final IntList records = new IntList();
    /** Four points a candidate. Each is twice its index, plus its party's side. */
    final IntList candidates = new IntList();

    final IntList sharpSides = new IntList();
    final FloatList states = new FloatList();

    /** An open-addressed table of the place, plus 1, of each record that remembers something. */
    private final IntList table = new IntList();

    private int closed;

    /** What limits the search that is listing them, if one is. */
    @Nullable
    Quota quota;

    /** Whether they have been dropped, for having more candidates than their own limit. The searcher clears this. */
    boolean overflowed;

    private final int most;

    Watches() {
        this(Integer.MAX_VALUE);
    }

    Watches(int most) {
        this.most = most;
    }

    int count() {
        return records.size / SIZE;
    }

    void clear() {
        records.size = candidates.size = sharpSides.size = states.size = table.size = closed = 0;
    }

    /** Adds a candidate to the watch that is to be closed next. */
    void addCandidate(int a, int b, int c, int d, int sharp) {
        if (quota != null && closed == sharpSides.size && quota.isSpent()) {
            keepWithin(quota.share());
        } else if (closed == sharpSides.size && closed > most) {
            clear();
            overflowed = true;
        }
        int at = candidates.extend(4);
        candidates.values[at] = a;
        candidates.values[at + 1] = b;
        candidates.values[at + 2] = c;
        candidates.values[at + 3] = d;
        sharpSides.add(sharp);
    }

    /** The same, for a point of one side and a face of a shell on another, or on the same. */
    void addFace(int point, int side, Shell shell, int face, int faceSide, int sides) {
        int[] faces = shell.faces;
        addCandidate(
                2 * point + side,
                2 * faces[3 * face] + faceSide,
                2 * faces[3 * face + 1] + faceSide,
                2 * faces[3 * face + 2] + faceSide,
                sides);
    }

    /** Makes a watch of the latest candidates, and returns where its state is. */
    int close(int kind, int side, int own, int other) {
        int at = records.extend(SIZE);
        records.values[at + KIND] = kind;
        records.values[at + SIDE] = side;
        records.values[at + OWN] = own;
        records.values[at + OTHER] = other;
        records.values[at + FIRST] = closed;
        records.values[at + STATE] = states.size;
        int memories = Math.min(MOST_MEMORIES, sharpSides.size - closed);
        if (quota != null && closed >= quota.share()) {
            quota.overdraw(sharpSides.size - closed);
        }
        closed = sharpSides.size;
        return states.extend(STATE_MEMORIES + MEMORY_SIZE * memories);
    }

    /** Adds all of another's, in their order. */
    void append(Watches other) {
        for (int at = records.append(other.records); at < records.size; at += SIZE) {
            records.values[at + FIRST] += closed;
            records.values[at + STATE] += states.size;
        }
        candidates.append(other.candidates);
        sharpSides.append(other.sharpSides);
        states.append(other.states);
        closed = sharpSides.size;
    }

    /** Drops the watches that do not begin among the first so many candidates. */
    void keepWithin(int share) {
        while (records.size > 0 && records.values[records.size - SIZE + FIRST] >= share) {
            records.size -= SIZE;
            closed = sharpSides.size = records.values[records.size + FIRST];
            candidates.size = 4 * closed;
            states.size = records.values[records.size + STATE];
        }
    }

    /** Gives back the memory of watches that were dropped. */
    void freeSpareRoom() {
        if (sharpSides.values.length > 4 * (closed + 4)) {
            records.values = Arrays.copyOf(records.values, records.size);
            candidates.values = Arrays.copyOf(candidates.values, candidates.size);
            sharpSides.values = Arrays.copyOf(sharpSides.values, sharpSides.size);
            states.values = Arrays.copyOf(states.values, states.size);
        }
    }

    /** Gives the latest watch as many of an old state's memories as it has room for. */
    void inherit(int state, Watches old, int oldState) {
        int room = (states.size - state - STATE_MEMORIES) / MEMORY_SIZE;
        int count = Math.min(room, old.memories(oldState));
        System.arraycopy(
                old.states.values,
                oldState + STATE_MEMORIES,
                states.values,
                state + STATE_MEMORIES,
                count * MEMORY_SIZE);
        states.values[state + STATE_COUNT] = count;
    }

    /** Has the latest watch remember just that it is through its other side by a depth, which it is to push out. */
    void rememberOverlap(int state, Vector3f normal, float depth) {
        int memory = state + STATE_MEMORIES;
        Arrays.fill(states.values, memory, memory + MEMORY_SIZE, 0);
        store(states.values, memory + MEMORY_NORMAL, normal);
        states.values[memory + MEMORY_GAP] = -depth;
        states.values[memory + MEMORY_SLACK] = depth;
        states.values[state + STATE_COUNT] = 1;
    }

    /** Returns the number of a state's memories, which is 0 for the state -1. */
    int memories(int state) {
        return state < 0 ? 0 : (int) states.values[state + STATE_COUNT];
    }

    /** Returns the least gap that a state remembers. */
    float leastGap(int state) {
        float least = Float.MAX_VALUE;
        for (int i = 0; i < memories(state); i++) {
            least = Math.min(least, states.values[state + STATE_MEMORIES + MEMORY_SIZE * i + MEMORY_GAP]);
        }
        return least;
    }

    /** Returns the sum of the sizes of the normal impulses, once the step has been taken. */
    float pressure() {
        float sum = 0;
        for (int at = 0; at < records.size; at += SIZE) {
            sum += states.values[records.values[at + STATE] + TOUCH_PRESSURE];
        }
        return sum;
    }

    /** Readies {@link #find}, and returns the least gap of all. */
    float index() {
        table.size = 0;
        table.extend(4 * Integer.highestOneBit(count() + 1));
        int[] r = records.values;
        float least = Float.MAX_VALUE;
        for (int at = 0; at < records.size; at += SIZE) {
            if (r[at + KIND] <= EDGE_WATCH && memories(r[at + STATE]) > 0) {
                table.values[slotOf(r[at + SIDE], r[at + OWN], r[at + OTHER])] = at + 1;
                least = Math.min(least, leastGap(r[at + STATE]));
            }
        }
        return least;
    }

    /** Returns where the state of the watch with a key is, or -1 if none remembers anything. */
    int find(int side, int own, int other) {
        int found = table.values[slotOf(side, own, other)];
        return found == 0 ? -1 : records.values[found - 1 + STATE];
    }

    private int slotOf(int side, int own, int other) {
        int mask = table.size - 1, slot = ((2 * own + side) * 0x9E3779B9 + other * 0x85EBCA6B) >>> 8 & mask;
        int[] r = records.values;
        for (int at = table.values[slot] - 1;
                at >= 0 && (r[at + OWN] != own || r[at + OTHER] != other || r[at + SIDE] != side);
                at = table.values[slot] - 1) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
