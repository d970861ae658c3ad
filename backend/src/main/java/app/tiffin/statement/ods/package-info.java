/** OpenDocument spreadsheets. */
@NullMarked
package app.tiffin.statement.ods;

import org.jspecify.annotations.NullMarked;
