/** The scene editor. {@code Session} is what it does, with no window, and {@code Editor} is how that looks. */
@NullMarked
package org.vbdjme.editor;

import org.jspecify.annotations.NullMarked;
