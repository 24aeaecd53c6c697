/** Joins the plugin to Minie's physics space. It is the only package that needs Minie on the class path. */
@NullMarked
package org.vbdjme.minie;

import org.jspecify.annotations.NullMarked;
