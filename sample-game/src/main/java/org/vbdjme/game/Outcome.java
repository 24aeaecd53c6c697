package org.vbdjme.game;

/**
 * How a level has ended.
 *
 * @param won whether it is a win
 * @param reason a sentence for the player
 */
record Outcome(boolean won, String reason) {}
