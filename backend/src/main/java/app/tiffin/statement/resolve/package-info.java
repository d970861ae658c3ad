/** Turns entries as they are printed into rows, in the same way for every format. */
@NullMarked
package app.tiffin.statement.resolve;

import org.jspecify.annotations.NullMarked;
