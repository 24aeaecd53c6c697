package org.vbdjme.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects what the plugin logs, and keeps it off the console, until it is closed. */
public final class Log extends Handler implements AutoCloseable {
    public final List<String> lines = new CopyOnWriteArrayList<>();

    private final Logger logger = Logger.getLogger("org.vbdjme");

    public Log() {
        logger.addHandler(this);
        logger.setUseParentHandlers(false);
    }

    /** Returns how many lines hold all of some words. */
    public long count(String... words) {
        return lines.stream()
                .filter(line -> List.of(words).stream().allMatch(line::contains))
                .count();
    }

    @Override
    public void publish(LogRecord record) {
        lines.add(record.getMessage() + (record.getThrown() == null ? "" : ": " + record.getThrown()));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        logger.removeHandler(this);
        logger.setUseParentHandlers(true);
    }
}
