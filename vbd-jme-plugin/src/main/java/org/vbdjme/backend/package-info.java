/** Packed arrays, and the interface of the kernels over them. Internal. */
@NullMarked
package org.vbdjme.backend;

import org.jspecify.annotations.NullMarked;
