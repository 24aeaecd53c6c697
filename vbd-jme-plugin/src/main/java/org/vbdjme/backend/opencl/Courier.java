package org.vbdjme.backend.opencl;

import java.lang.reflect.Array;

/** Takes arrays to a buffer, those that are neighbours there in one transfer. A new body has dozens of small ones. */
final class Courier {
    /** The most words in one transfer. */
    private static final int CAPACITY = 1 << 16;

    private final DeviceBuffer buffer;
    /** The words of the buffer that the load is bound for. */
    private int start, end;

    Courier(DeviceBuffer buffer) {
        this.buffer = buffer;
        buffer.host.reserve(CAPACITY);
    }

    /** Sends an {@code int[]} or a {@code float[]} to a range that an {@link Arena} gave, by the next flush. */
    void send(Object array, int at) {
        int words = Array.getLength(array), room = Arena.aligned(words);
        for (int sent = 0; sent < room; sent += CAPACITY) {
            int part = Math.min(CAPACITY, room - sent);
            if (at + sent != end || end + part - start > CAPACITY) {
                flush();
                start = end = at + sent;
            }
            buffer.host.put(end - start, array, sent, Math.min(part, words - sent));
            end += part;
        }
    }

    void flush() {
        buffer.write(start, end - start, 0);
        start = end;
    }
}
