package org.vbdjme.game;

import org.jspecify.annotations.Nullable;

/** Ends the game with a message that is written for the player. */
public final class GameException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes the whole message. */
    public GameException(@Nullable String message) {
        super(message);
    }

    /** Adds the cause's reason to the message. */
    public GameException(String message, Throwable cause) {
        super(message + ": " + reason(cause), cause);
    }

    /** Returns what to tell the player. A fault that nobody foresaw comes with its place in the code. */
    public static String describe(Throwable error) {
        if (error instanceof GameException || error instanceof IllegalStateException) {
            return String.valueOf(error.getMessage());
        }
        StackTraceElement[] trace = error.getStackTrace();
        return "The game has stopped: " + error + (trace.length == 0 ? "" : " at " + trace[0]);
    }

    /** Loaders wrap their exceptions, and the innermost message says the most. */
    private static String reason(Throwable error) {
        String reason = error.getClass().getSimpleName();
        for (Throwable link = error; link != null; link = link.getCause()) {
            reason = link.getMessage() == null ? reason : link.getMessage();
            if (link instanceof GameException) {
                break;
            }
        }
        return reason;
    }
}
