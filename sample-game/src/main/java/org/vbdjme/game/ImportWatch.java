package org.vbdjme.game;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * jME's importer logs an object that it cannot read, and goes on without it. This notices, so that what is left of a
 * scene is not taken for all of it, and saved over it.
 */
final class ImportWatch extends Handler implements AutoCloseable {
    private final Logger importers = Logger.getLogger("com.jme3.export");
    private @Nullable Throwable first;

    ImportWatch() {
        importers.addHandler(this);
    }

    void requireClasses() {
        if (first instanceof ClassNotFoundException) {
            throw new GameException("it needs a class that this program lacks", first);
        }
    }

    void requireWhole() {
        requireClasses();
        if (first != null) {
            throw new GameException("part of it cannot be read", first);
        }
    }

    @Override
    public void publish(LogRecord entry) {
        if (first == null && entry.getLevel().equals(Level.SEVERE)) {
            first = entry.getThrown() == null ? new GameException(entry.getMessage()) : entry.getThrown();
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        importers.removeHandler(this);
    }
}
