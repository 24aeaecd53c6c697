/**
 * Remembers a graph of objects, and puts the same objects back as they were. Internal.
 *
 * <p>Every field of the plugin's classes is remembered unless it says otherwise, so a new one cannot be forgotten:
 *
 * <ul>
 *   <li>{@code transient} marks scratch, and what belongs to the present, such as threads. It is left as it is.
 *   <li>{@link org.vbdjme.memento.Shared} marks rest data. The reference goes back, and nothing behind it is copied.
 * </ul>
 */
@NullMarked
package org.vbdjme.memento;

import org.jspecify.annotations.NullMarked;
