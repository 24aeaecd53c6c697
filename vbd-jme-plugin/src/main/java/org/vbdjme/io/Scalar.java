package org.vbdjme.io;

import java.nio.ByteBuffer;

/** How a binary file stores a number. */
enum Scalar {
    INT32(4),
    INT64(8),
    FLOAT32(4),
    FLOAT64(8);

    final int size;

    Scalar(int size) {
        this.size = size;
    }

    double get(ByteBuffer data, int offset) {
        return switch (this) {
            case INT32 -> data.getInt(offset);
            case INT64 -> (double) data.getLong(offset);
            case FLOAT32 -> data.getFloat(offset);
            case FLOAT64 -> data.getDouble(offset);
        };
    }
}
