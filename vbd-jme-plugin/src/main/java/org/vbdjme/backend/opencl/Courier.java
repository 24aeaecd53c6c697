package org.vbdjme.backend.opencl;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.jocl.Pointer;

/** Takes arrays to a buffer, those that are neighbours there in one transfer. A new body has dozens of small ones. */
final class Courier {
    private static final int CAPACITY = 1 << 14;

    private final DeviceBuffer buffer;
    private final ByteBuffer load = ByteBuffer.allocate(4 * CAPACITY).order(ByteOrder.nativeOrder());
    private final IntBuffer asInts = load.asIntBuffer();
    private final FloatBuffer asFloats = load.asFloatBuffer();
    /** The words of the buffer that the load is bound for. */
    private int start, end;

    Courier(DeviceBuffer buffer) {
        this.buffer = buffer;
    }

    /** Sends an {@code int[]} or a {@code float[]} to a range that an {@link Arena} gave, by the next flush. */
    void send(Object array, int at) {
        int words = Array.getLength(array), room = Arena.aligned(words);
        if (at != end || end + room - start > CAPACITY) {
            flush();
            start = end = at;
        }
        if (room > CAPACITY) {
            buffer.write(at, words, array instanceof int[] ints ? Pointer.to(ints) : Pointer.to((float[]) array));
            return;
        }
        if (array instanceof int[] ints) {
            asInts.put(at - start, ints);
        } else {
            asFloats.put(at - start, (float[]) array);
        }
        end += room;
    }

    void flush() {
        if (end > start) {
            buffer.write(start, end - start, Pointer.to(load.array()));
            start = end;
        }
    }
}
