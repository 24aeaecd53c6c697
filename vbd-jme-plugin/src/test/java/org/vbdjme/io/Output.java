package org.vbdjme.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;

/** A file being written, whose numbers are text or binary. */
final class Output {
    final boolean binary;
    private final ByteOrder order;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Output(boolean binary, ByteOrder order) {
        this.binary = binary;
        this.order = order;
    }

    Output line(String text) {
        return text(text + "\n");
    }

    Output ints(long... values) {
        for (long value : values) {
            number(value, buffer -> buffer.putInt((int) value));
        }
        return this;
    }

    Output longs(long... values) {
        for (long value : values) {
            number(value, buffer -> buffer.putLong(value));
        }
        return this;
    }

    Output vertex(float[] positions, int vertex) {
        for (int axis = 0; axis < 3; axis++) {
            double value = positions[3 * vertex + axis];
            number(value, buffer -> buffer.putDouble(value));
        }
        return this;
    }

    Output endRow() {
        return text(binary ? "" : "\n");
    }

    Output endData() {
        return text(binary ? "\n" : "");
    }

    byte[] toBytes() {
        return bytes.toByteArray();
    }

    private void number(Number value, Consumer<ByteBuffer> put) {
        if (binary) {
            ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES).order(order);
            put.accept(buffer);
            bytes.write(buffer.array(), 0, buffer.position());
        } else {
            text(value + " ");
        }
    }

    private Output text(String text) {
        bytes.writeBytes(text.getBytes(US_ASCII));
        return this;
    }
}
