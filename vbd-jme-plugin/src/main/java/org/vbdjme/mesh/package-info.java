/** Rest data: tet meshes, meshing, embedding, colouring and coarse levels. Only {@code TetMesh} is public API. */
@NullMarked
package org.vbdjme.mesh;

import org.jspecify.annotations.NullMarked;
