/** What the root package and another physics engine's package know of each other. Internal. */
@NullMarked
package org.vbdjme.bridge;

import org.jspecify.annotations.NullMarked;
