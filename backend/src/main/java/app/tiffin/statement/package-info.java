/** Bytes become a layout, rows, questions and problems. Plain Java. */
@NullMarked
package app.tiffin.statement;

import org.jspecify.annotations.NullMarked;
