package org.vbdjme.game;

/** What a level may let the mouse do. */
public enum Tool {
    /** Dragging a body with the left button carries it. */
    HAND,
    /** A stroke cuts cloth and ropes: with the right button or, if there is no hand, with either. */
    KNIFE
}
