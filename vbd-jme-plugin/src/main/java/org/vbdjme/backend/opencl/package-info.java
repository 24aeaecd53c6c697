/** The OpenCL back end: devices, buffers and launches through JOCL. Internal. */
@NullMarked
package org.vbdjme.backend.opencl;

import org.jspecify.annotations.NullMarked;
