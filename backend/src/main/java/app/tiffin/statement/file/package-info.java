/** Bytes become lines of cells: the kind of file, its encoding, its delimiter and its quotes. */
@NullMarked
package app.tiffin.statement.file;

import org.jspecify.annotations.NullMarked;
