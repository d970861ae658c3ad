/** The routes of imports and their rows. */
@NullMarked
package app.tiffin.http.imports;

import org.jspecify.annotations.NullMarked;
