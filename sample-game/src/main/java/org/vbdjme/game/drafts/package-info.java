/** Writes the levels' scenes, the textures and the font into assets. The game itself runs none of this. */
@NullMarked
package org.vbdjme.game.drafts;

import org.jspecify.annotations.NullMarked;
