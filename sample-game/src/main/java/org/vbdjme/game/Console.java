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
        handler.setFilter(Console::isNews);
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

    /** Holds back what will end the game, whose last line says the same. */
    private static boolean isNews(LogRecord entry) {
        boolean solverStopped = entry.getLevel().equals(Level.SEVERE) && entry.getThrown() != null;
        return !solverStopped && !String.valueOf(entry.getMessage()).contains(" is set aside: ");
    }

    static String line(String message) {
        return "sample-game: " + message.strip().replaceAll("\\s*\\R\\s*", " ");
    }
}
