package org.vbdjme.game.levels;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vbdjme.game.Level;

/** The game's levels, in the order in which they are played. */
public final class Levels {
    /** All of them. */
    public static final List<Level> ALL =
            List.of(Cut.LEVEL, Squeeze.LEVEL, Scales.LEVEL, Wreck.LEVEL, Bridge.LEVEL, Catch.LEVEL, Sandbox.LEVEL);

    /** The one that is seen when the game opens. */
    public static final Level BEHIND_MENU = Cut.LEVEL;

    private Levels() {}

    /** Returns the level with an id, in any letter case. */
    public static Optional<Level> find(String id) {
        return ALL.stream().filter(level -> level.id().equalsIgnoreCase(id)).findFirst();
    }

    /** Returns the level that follows the one with an id. */
    public static Optional<Level> after(String id) {
        return ALL.stream().dropWhile(level -> !level.id().equals(id)).skip(1).findFirst();
    }

    /** Returns the ids, with commas between. */
    public static String ids() {
        return ALL.stream().map(Level::id).collect(Collectors.joining(", "));
    }
}
