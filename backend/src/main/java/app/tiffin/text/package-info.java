/** Comparing and cutting text the same way everywhere. */
@NullMarked
package app.tiffin.text;

import org.jspecify.annotations.NullMarked;
