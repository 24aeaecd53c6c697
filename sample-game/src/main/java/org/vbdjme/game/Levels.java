package org.vbdjme.game;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The game's levels. It opens with the first. */
final class Levels {
    static final List<Level> ALL =
            List.of(new Jellies(), new Cloths(), new Playground(), new Chains(), new Materials());

    private Levels() {}

    static Optional<Level> find(String id) {
        return ALL.stream().filter(level -> level.id().equalsIgnoreCase(id)).findFirst();
    }

    static String ids() {
        return ALL.stream().map(Level::id).collect(Collectors.joining(", "));
    }
}
