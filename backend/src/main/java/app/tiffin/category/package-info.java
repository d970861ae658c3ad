/** Payee cleaning and the categoriser. Plain Java. */
@NullMarked
package app.tiffin.category;

import org.jspecify.annotations.NullMarked;
