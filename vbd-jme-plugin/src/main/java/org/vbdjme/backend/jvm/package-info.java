/** The Java back end. Each kernel class is the twin of the file of the same name in kernels/. Internal. */
@NullMarked
package org.vbdjme.backend.jvm;

import org.jspecify.annotations.NullMarked;
