/** Puts the parts together and starts them. */
@NullMarked
package app.tiffin;

import org.jspecify.annotations.NullMarked;
