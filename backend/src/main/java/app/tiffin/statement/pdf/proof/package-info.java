/** Chooses among the tables and their readings by the balances and totals that the file prints. */
@NullMarked
package app.tiffin.statement.pdf.proof;

import org.jspecify.annotations.NullMarked;
