package org.vbdjme.game;

/** A level's logic. It reads the player's keys, works the scene, and tells the {@link Stage} of a win or a loss. */
public interface Rules {
    /** Is given each frame's seconds, from when all bodies are ready. It goes on after a win or a loss. */
    void update(float tpf);

    /** Returns what to show of the player's progress, in a few short lines. */
    default String status() {
        return "";
    }
}
