package org.vbdjme.game;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Stops a reader that ignores the end of its file, as jME's does, for ever, in a .j3o that is cut short. */
final class FiniteStream extends FilterInputStream {
    /** A sound reader meets the end only a few times. */
    private static final int MOST_ENDS = 100;

    private int ends;

    FiniteStream(InputStream source) {
        super(source);
    }

    @Override
    public int read() throws IOException {
        return counted(super.read());
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return counted(super.read(bytes, offset, length));
    }

    private int counted(int result) throws EOFException {
        if (result < 0 && ++ends > MOST_ENDS) {
            throw new EOFException("it ends too soon");
        }
        return result;
    }
}
