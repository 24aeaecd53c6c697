package org.vbdjme.game;

import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Keeps standard error to single lines that a player can act on. */
final class Console {
    /** Held here, since a logger that is collected forgets its handlers. */
    private static final Logger PLUGIN = Logger.getLogger("org.vbdjme");

    private Console() {}

    /** Silences the engine and shortens the plugin's log, unless the user has configured logging. */
    static void takeOverLogging() {
        if (System.getProperty("java.util.logging.config.file") != null) {
            return;
        }
        LogManager.getLogManager().reset();
        Handler handler = new ConsoleHandler();
        // A body that is set aside ends the game, whose last line says so.
        handler.setFilter(entry -> !String.valueOf(entry.getMessage()).contains(" is set aside: "));
        handler.setFormatter(new Formatter() {
            @Override
            public String format(LogRecord entry) {
                String cause = entry.getThrown() == null ? "" : ": " + entry.getThrown();
                return line(formatMessage(entry) + cause) + System.lineSeparator();
            }
        });
        PLUGIN.setLevel(Level.INFO);
        PLUGIN.addHandler(handler);
    }

    static String line(String message) {
        return "sample-game: " + message.strip().replaceAll("\\s*\\R\\s*", " ");
    }
}
