/** What a game touches: {@code VbdAppState}, the Controls and their enums. */
@NullMarked
package org.vbdjme;

import org.jspecify.annotations.NullMarked;
