/** Reads the table's lines as transactions: their dates, amounts, signs and text. */
@NullMarked
package app.tiffin.statement.rows;

import org.jspecify.annotations.NullMarked;
