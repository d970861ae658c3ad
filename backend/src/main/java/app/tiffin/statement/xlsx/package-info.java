/** Excel's workbooks since 2007: XML parts in a ZIP archive. */
@NullMarked
package app.tiffin.statement.xlsx;

import org.jspecify.annotations.NullMarked;
