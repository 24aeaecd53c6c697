/** Asset loaders for tet files: TetGen, Gmsh, MEDIT and legacy VTK. {@link org.vbdjme.io.TetLoaders} is the way in. */
@NullMarked
package org.vbdjme.io;

import org.jspecify.annotations.NullMarked;
