/** Reads jME meshes and writes deformed meshes back. Not public API. */
@NullMarked
package org.vbdjme.scene;

import org.jspecify.annotations.NullMarked;
