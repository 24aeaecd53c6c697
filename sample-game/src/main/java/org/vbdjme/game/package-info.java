/** The sample game. It uses the plugin as any game would, through its public API. */
@NullMarked
package org.vbdjme.game;

import org.jspecify.annotations.NullMarked;
