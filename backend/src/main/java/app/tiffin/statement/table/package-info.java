/** Finds the table among a file's preamble, footer and ragged lines. */
@NullMarked
package app.tiffin.statement.table;

import org.jspecify.annotations.NullMarked;
