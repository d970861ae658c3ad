/** The model of a statement: sections and rows, and what was unclear or left out. Plain Java. */
@NullMarked
package app.tiffin.statement;

import org.jspecify.annotations.NullMarked;
