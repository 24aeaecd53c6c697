package org.vbdjme.backend.jvm;

import static org.vbdjme.backend.Layout.CONTACT_GAP;
import static org.vbdjme.backend.Layout.CONTACT_LOAD;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL;
import static org.vbdjme.backend.Layout.CONTACT_NORMAL_STIFFNESS;
import static org.vbdjme.backend.Layout.CONTACT_SLACK;
import static org.vbdjme.backend.Layout.CONTACT_SLIP;
import static org.vbdjme.backend.Layout.CONTACT_TANGENT_STIFFNESS;
import static org.vbdjme.backend.MeetingLayout.CHOSEN;
import static org.vbdjme.backend.MeetingLayout.CORNER_START;
import static org.vbdjme.backend.MeetingLayout.GLUE_WATCH;
import static org.vbdjme.backend.MeetingLayout.MEMORY_GAP;
import static org.vbdjme.backend.MeetingLayout.MEMORY_LOAD;
import static org.vbdjme.backend.MeetingLayout.MEMORY_NORMAL;
import static org.vbdjme.backend.MeetingLayout.MEMORY_SIZE;
import static org.vbdjme.backend.MeetingLayout.MEMORY_SLACK;
import static org.vbdjme.backend.MeetingLayout.MEMORY_SLIP;
import static org.vbdjme.backend.MeetingLayout.MEMORY_STIFFNESS;
import static org.vbdjme.backend.MeetingLayout.RECORD_BIAS;
import static org.vbdjme.backend.MeetingLayout.RECORD_SIZE;
import static org.vbdjme.backend.MeetingLayout.RECORD_WEIGHTS;
import static org.vbdjme.backend.MeetingLayout.STATE_COUNT;
import static org.vbdjme.backend.MeetingLayout.TIE_WATCH;
import static org.vbdjme.backend.MeetingLayout.TOUCH_IMPULSE;
import static org.vbdjme.backend.MeetingLayout.TOUCH_POINT;
import static org.vbdjme.backend.MeetingLayout.TOUCH_PRESSURE;
import static org.vbdjme.backend.MeetingLayout.WATCH_KIND;
import static org.vbdjme.backend.MeetingLayout.WATCH_SIZE;
import static org.vbdjme.backend.MeetingLayout.WATCH_STATE;
import static org.vbdjme.backend.Packed.add;
import static org.vbdjme.backend.Packed.addTo;
import static org.vbdjme.backend.Packed.load;
import static org.vbdjme.backend.Packed.store;

import com.jme3.math.Vector3f;
import org.vbdjme.backend.Meetings;

/** Ends a substep's contacts between shells: each watch keeps its tightest ones, and adds up what they gave. */
final class Remember {
    private final Press press = new Press();
    private final Contact contact = new Contact();
    private final Block block = new Block();
    private final Vector3f normal = new Vector3f();
    private final Vector3f term = new Vector3f();

    void run(Members island, float substep) {
        Meetings m = island.meetings;

        for (int watch = island.firstWatch; watch < island.endWatch; watch++) {
            m.watchStates.values[m.watches.values[WATCH_SIZE * watch + WATCH_STATE] + STATE_COUNT] = 0;
            for (int i = island.candidatesOf(watch); i < island.candidatesOf(watch + 1); i++) {
                if (m.states.values[i] == CHOSEN) {
                    close(m, WATCH_SIZE * watch, i, substep);
                }
            }
        }
    }

    private void close(Meetings m, int watch, int candidate, float substep) {
        float[] records = m.records.values, states = m.watchStates.values;
        int record = RECORD_SIZE * candidate, state = m.watches.values[watch + WATCH_STATE];
        Vector3f move = press.relativeMove(m, candidate);
        contact.add(records, record, move, block.clear());
        float load = contact.close(records, record, move),
                gap = records[record + CONTACT_GAP] - records[record + RECORD_BIAS];

        if (m.watches.values[watch + WATCH_KIND] == TIE_WATCH || m.watches.values[watch + WATCH_KIND] == GLUE_WATCH) {
            load = block.force.length();
            records[record + CONTACT_LOAD] = 0;
        }
        load(records, record + CONTACT_NORMAL, normal);
        add(states, state + TOUCH_IMPULSE, substep, block.force);
        states[state + TOUCH_PRESSURE] += substep * load;
        for (int k = 0; k < 2 && load > 0; k++) {
            int c = m.candidates.values[4 * candidate + k];
            addTo(load(m.corners.values, Press.corner(c, CORNER_START), term), -Press.lever(m, c), normal);
            add(states, state + TOUCH_POINT, substep * load * Math.max(records[record + RECORD_WEIGHTS + k], 0), term);
        }
        int place = claim(states, state, m.watches.values[watch + WATCH_SIZE + WATCH_STATE], gap);
        if (place >= 0) {
            store(states, place + MEMORY_NORMAL, normal);
            store(states, place + MEMORY_SLIP, load(records, record + CONTACT_SLIP, term));
            states[place + MEMORY_GAP] = gap;
            states[place + MEMORY_LOAD] = load;
            states[place + MEMORY_SLACK] = records[record + CONTACT_SLACK];
            states[place + MEMORY_STIFFNESS] =
                    Math.max(records[record + CONTACT_NORMAL_STIFFNESS], records[record + CONTACT_TANGENT_STIFFNESS]);
        }
    }

    /** Returns a free place for a memory, or else that of the widest gap if it is wider than this one, or else -1. */
    private static int claim(float[] states, int state, int end, float gap) {
        int free = Meet.memory(state, (int) states[state + STATE_COUNT]), claimed = -1;
        if (free < end) {
            states[state + STATE_COUNT]++;
            return free;
        }
        float widest = gap;
        for (int at = Meet.memory(state, 0); at < end; at += MEMORY_SIZE) {
            if (states[at + MEMORY_GAP] > widest) {
                widest = states[at + MEMORY_GAP];
                claimed = at;
            }
        }
        return claimed;
    }
}
