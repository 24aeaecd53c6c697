/** Small programs that show one idea each. */
@NullMarked
package org.vbdjme.tutorial;

import org.jspecify.annotations.NullMarked;
