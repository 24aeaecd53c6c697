package org.vbdjme.backend.opencl;

import com.jme3.math.Vector3f;
import java.util.Arrays;
import java.util.List;
import org.jocl.Pointer;
import org.vbdjme.backend.Conditions;
import org.vbdjme.backend.Layout;
import org.vbdjme.backend.PackedBody;
import org.vbdjme.backend.Schedule;

/** Everything that one step tells the kernels, in one upload. It writes the structs of packed_body.cl. */
final class Frame {
    final DeviceBuffer buffer;

    private int[] words = new int[1024];
    private int size;
    private int[] listStarts = new int[1];
    private int colourCount;

    Frame(Session session) {
        buffer = new DeviceBuffer(session);
    }

    void describe(Schedule schedule, List<PackedBody> bodies, Residents residents) {
        size = 0;
        put(schedule.substeps());
        put(schedule.substep());
        put(schedule.memory());
        put(schedule.lineSearch());
        put(schedule.stages().size());
        put(size + 2);
        put(size + 1 + 2 * schedule.stages().size());
        for (Schedule.Stage stage : schedule.stages()) {
            put(stage.phase().ordinal());
            put(stage.weight());
        }
        int headers = size;
        for (PackedBody body : bodies) {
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
    }

    /** Adds, for each colour in turn, the (body, packet) pairs of all the bodies. */
    void listPackets(List<PackedBody> bodies) {
        colourCount = 0;
        for (PackedBody body : bodies) {
            colourCount = Math.max(colourCount, body.elements.colourCount());
        }
        if (listStarts.length <= colourCount) {
            listStarts = new int[colourCount + 1];
        }
        for (int colour = 0; colour < colourCount; colour++) {
            listStarts[colour] = size;
            for (int i = 0; i < bodies.size(); i++) {
                int[] starts = bodies.get(i).elements.colourStarts;
                if (colour + 1 < starts.length) {
                    for (int packet = starts[colour]; packet < starts[colour + 1]; packet++) {
                        put(i);
                        put(packet);
                    }
                }
            }
        }
        listStarts[colourCount] = size;
    }

    int colourCount() {
        return colourCount;
    }

    /** Returns where a colour's list begins. The one after the last marks the end. */
    int listStart(int colour) {
        return listStarts[colour];
    }

    void upload() {
        buffer.reserve(size);
        buffer.write(0, size, Pointer.to(words));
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
        put(body.elements.packetCount());
        put(body.elements.tetRows());
        put(body.nodes.count);
        put(body.probes.surfaceCount);
        put(body.probes.count);
        put(conditions.colliderCount);
        put(conditions.placed);
        put(conditions.freedoms);
        put(conditions.moduli.inertia());
        put(conditions.moduli.mu());
        put(conditions.moduli.lambda());
        put(conditions.moduli.viscosity());
        put(conditions.acceleration);
        put(conditions.originShift);
        put(conditions.freeAxis);
        put(conditions.wobbleLoss);
        put(conditions.rollingLever);
        put(conditions.spacing);
        put(conditions.separation);
        put(conditions.firmest);
    }

    private void put(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            put(values[i]);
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

    private void put(int value) {
        if (size == words.length) {
            words = Arrays.copyOf(words, 2 * size);
        }
        words[size++] = value;
    }
}
