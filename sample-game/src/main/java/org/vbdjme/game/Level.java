package org.vbdjme.game;

/** A scene to play with. To add one, implement this and list it in {@link Levels}. */
interface Level {
    /** Returns the word that {@code --level} takes. */
    String id();

    /** Returns a line that says what there is to see. */
    String title();

    /** Fills an empty stage, whose floor is at y = 0, and aims the camera. Each restart calls it again. */
    void build(Stage stage);
}
