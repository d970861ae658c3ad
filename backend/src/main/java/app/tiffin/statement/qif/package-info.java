/** Quicken's interchange format: a line for each field, and a caret after each record. */
@NullMarked
package app.tiffin.statement.qif;

import org.jspecify.annotations.NullMarked;
