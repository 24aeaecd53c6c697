package org.vbdjme.backend.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.jocl.Pointer;

/**
 * The host's end of a transfer, counted in 32-bit words. It is off the heap because JOCL would pin an array, and a
 * driver that hung meanwhile would hold up the garbage collector, and so the game, for ever.
 */
final class Staging {
    private ByteBuffer bytes = ByteBuffer.allocateDirect(0);
    private IntBuffer ints = bytes.asIntBuffer();
    private FloatBuffer floats = bytes.asFloatBuffer();

    /** Makes room for at least this many words, and keeps what is there. */
    void reserve(int words) {
        if (words > ints.capacity()) {
            int size = Math.toIntExact(4 * (words + words / 4L));
            bytes = ByteBuffer.allocateDirect(size)
                    .order(ByteOrder.nativeOrder())
                    .put(0, bytes, 0, bytes.capacity());
            ints = bytes.asIntBuffer();
            floats = bytes.asFloatBuffer();
        }
    }

    /** Takes some words of an {@code int[]} or a {@code float[]}. */
    void put(int at, Object array, int from, int words) {
        reserve(at + words);
        if (array instanceof int[] values) {
            ints.put(at, values, from, words);
        } else {
            floats.put(at, (float[]) array, from, words);
        }
    }

    void get(int at, Object array, int words) {
        if (array instanceof int[] values) {
            ints.get(at, values, 0, words);
        } else {
            floats.get(at, (float[]) array, 0, words);
        }
    }

    Pointer pointer(int at) {
        return Pointer.to(bytes).withByteOffset(4L * at);
    }
}
