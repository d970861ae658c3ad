/** Finds the tables among the lines, and the ways in which each can be read as rows. */
@NullMarked
package app.tiffin.statement.pdf.tables;

import org.jspecify.annotations.NullMarked;
