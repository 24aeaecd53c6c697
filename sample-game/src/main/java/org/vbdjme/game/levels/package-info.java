/** The rules of each level. They find things by name in its scene, which is in assets/Levels. */
@NullMarked
package org.vbdjme.game.levels;

import org.jspecify.annotations.NullMarked;
