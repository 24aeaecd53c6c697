package org.vbdjme.backend.opencl;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.FloatList;
import org.vbdjme.backend.IntList;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.Meetings;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.PackedRigid;
import org.vbdjme.backend.PackedSolid;
import org.vbdjme.backend.PackedThin;
import org.vbdjme.backend.Schedule;
import org.vbdjme.backend.ThinConditions;

/** Everything that one step tells the kernels, in one upload. It writes the structs of packed_body.cl. */
final class Frame {
    private static final ThinConditions NOT_THIN = new ThinConditions();
    /** The word of the schedule that says where the roster is. */
    private static final int ROSTER_AT = 7;
    /** More than the words of a header that follow its fields' places. */
    private static final int HEADER_ROOM = 128;

    final DeviceBuffer buffer;
    /** The words that the scratch buffer needs. */
    int scratchSize;

    private int[] words = new int[1024];
    private int size;
    private int[] listStarts = new int[1];
    private int colourCount;
    private int nextLayer;

    Frame(Session session) {
        buffer = new DeviceBuffer(session);
    }

    /** Takes the bodies and, from some index on, their layers. */
    void describe(Schedule schedule, List<PackedBody> bodies, int firstLayer, Meetings meetings, Residents residents) {
        size = 0;
        nextLayer = firstLayer;
        reserve(ROSTER_AT + 1 + MeetingList.ALL.length + 3 * schedule.stages().size());
        put(schedule.substeps());
        put(schedule.substep());
        put(schedule.memory());
        put(schedule.lineSearch());
        put(schedule.stages().size());
        int lists = ROSTER_AT + 1, stages = lists + MeetingList.ALL.length;
        put(stages);
        put(stages + 3 * schedule.stages().size());
        skipTo(stages);
        for (Schedule.Stage stage : schedule.stages()) {
            put(stage.phase().ordinal());
            put(stage.weight());
            put(stage.extra());
        }
        int headers = size;
        for (PackedBody body : bodies) {
            reserve(Field.ALL.length + HEADER_ROOM);
            putHeader(body, residents.placesOf(body));
        }
        int headerSize = (size - headers) / bodies.size();
        int colliderSize = Layout.COLLIDER_POSES + Layout.POSE_SIZE * (schedule.substeps() + 1);
        for (int i = 0; i < bodies.size(); i++) {
            Conditions conditions = bodies.get(i).conditions;
            int pointers = headers + i * headerSize + Field.ALL.length;
            words[pointers] = size;
            put(conditions.colliders, conditions.colliderCount * colliderSize);
            words[pointers + 1] = size;
            put(conditions.holds, conditions.holds.length);
        }
        putMeetings(meetings, lists);
    }

    private void putMeetings(Meetings meetings, int places) {
        scratchSize = 0;
        for (MeetingList list : MeetingList.ALL) {
            words[places + list.ordinal()] = list.isInput() ? size : scratchSize;
            if (!list.isInput()) {
                // Scratch is read in aligned vectors.
                scratchSize += (list.size(meetings) + 15) / 16 * 16;
            } else if (list.of(meetings) instanceof FloatList floats) {
                put(floats.values, floats.size);
            } else if (list.of(meetings) instanceof IntList ints) {
                reserve(ints.size);
                System.arraycopy(ints.values, 0, words, size, ints.size);
                size += ints.size;
            }
        }
    }

    /** Adds, for each colour in turn, the (body, packet) pairs of all the bodies. */
    void listPackets(List<PackedBody> bodies) {
        colourCount = 0;
        for (PackedBody body : bodies) {
            colourCount = Math.max(colourCount, body.packets.colourCount());
        }
        if (listStarts.length <= colourCount) {
            listStarts = new int[colourCount + 1];
        }
        for (int colour = 0; colour < colourCount; colour++) {
            listStarts[colour] = size;
            for (int i = 0; i < bodies.size(); i++) {
                int[] starts = bodies.get(i).packets.colourStarts;
                if (colour + 1 < starts.length) {
                    reserve(2 * (starts[colour + 1] - starts[colour]));
                    for (int packet = starts[colour]; packet < starts[colour + 1]; packet++) {
                        put(i);
                        put(packet);
                    }
                }
            }
        }
        listStarts[colourCount] = size;
    }

    int placeOf(MeetingList list) {
        return words[ROSTER_AT + 1 + list.ordinal()];
    }

    /** Begins the roster, and returns where. */
    int beginRoster() {
        skipTo(size + Math.floorMod(-size, Roster.CACHE_WORDS));
        words[ROSTER_AT] = size;
        return size;
    }

    void set(int place, int value) {
        words[place] = value;
    }

    /** Adds zeros, up to a place. */
    void skipTo(int end) {
        reserve(end - size);
        Arrays.fill(words, size, end, 0);
        size = end;
    }

    int colourCount() {
        return colourCount;
    }

    /** Returns where a colour's list begins. The one after the last marks the end. */
    int listStart(int colour) {
        return listStarts[colour];
    }

    void upload() {
        buffer.fill(words, size);
    }

    private void putHeader(PackedBody body, int[] places) {
        for (int place : places) {
            put(place);
        }
        // Where the colliders and the holds are, once that is known.
        put(0);
        put(0);
        Conditions conditions = body.conditions;
        put(body.vertexCount);
        put(body.packets.count());
        put(body.packets.colourCount());
        PackedThin thin = body instanceof PackedThin cast ? cast : null;
        PackedSolid solid = body instanceof PackedSolid cast ? cast : null;
        put(solid != null ? solid.elements.tetRows() : thin != null ? thin.weave.triangleRows() : 0);
        put(solid != null ? solid.nodes.count : thin != null ? thin.nodes.count : 0);
        put(body.probes.surfaceCount);
        put(body.probes.count);
        put(conditions.colliderCount);
        put(conditions.firstCorner);
        put(conditions.endCorner);
        put(conditions.firstSpot);
        put(conditions.endSpot);
        put(conditions.placed);
        put(conditions.freedoms);
        put(body instanceof PackedRigid);
        put(conditions.jointed);
        put(conditions.thorough);
        put(conditions.sliced);
        put(conditions.listening);
        put(conditions.method);
        put(conditions.start);
        put(solid == null ? 0 : solid.clusters.colourCount());
        put(conditions.hardContact);
        put(conditions.moduli.inertia());
        put(conditions.moduli.mu());
        put(conditions.moduli.lambda());
        put(conditions.moduli.viscosity());
        put(conditions.acceleration);
        put(conditions.turning);
        put(conditions.originShift);
        put(conditions.freeAxis);
        put(conditions.wobbleLoss);
        put(conditions.rollingLever);
        put(conditions.spacing);
        put(conditions.separation);
        put(conditions.firmest);
        put(conditions.thickness);
        put(conditions.settling);
        put(conditions.yield);
        put(conditions.flowShare);
        putThin(thin);
    }

    private void putThin(@Nullable PackedThin body) {
        put(body != null);
        put(body == null ? 0 : body.folds.hingeRows());
        put(body == null ? 0 : body.folds.kinkVertices.length / 3);
        put(body == null ? 0 : body.weave.linkCount());
        put(body == null ? 0 : body.nodes.width);
        ThinConditions thin = body == null ? NOT_THIN : body.thin;
        put(thin.membrane);
        put(thin.layered ? nextLayer++ : 0);
        put(thin.stiff);

        put(thin.assemblyPeriod);
        put(thin.anchored);
        put(body == null ? 0f : body.nodes.ridge);
        put(thin.young);
        put(thin.wrinkling);
        put(thin.easeAlong);
        put(thin.easeAcross);
        put(thin.restraint);
        put(thin.falling);
        put(thin.bending);
        put(thin.kinking);
        put(thin.longestMove);
        put(thin.drag);
        put(thin.lift);
        put(thin.pressure);
        put(thin.overVolume);
        put(thin.calm);
        put(thin.wind);
        for (float number : thin.gusts) {
            put(number);
        }
    }

    private void put(float[] values, int count) {
        reserve(count);
        for (int i = 0; i < count; i++) {
            words[size++] = Float.floatToRawIntBits(values[i]);
        }
    }

    private void put(Vector3f value) {
        put(value.x);
        put(value.y);
        put(value.z);
    }

    private void put(boolean value) {
        put(value ? 1 : 0);
    }

    private void put(float value) {
        put(Float.floatToRawIntBits(value));
    }

    /** Room must have been reserved. Were each put to grow the array, the JIT would take seconds over a header. */
    private void put(int value) {
        words[size++] = value;
    }

    private void reserve(int more) {
        if (size + more > words.length) {
            words = Arrays.copyOf(words, 2 * (size + more));
        }
    }
}
