/** The way in: recognises a format by its content, and hands the file to its reader. */
@NullMarked
package app.tiffin.statement.reader;

import org.jspecify.annotations.NullMarked;
