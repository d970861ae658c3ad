/** Excel's workbooks from before 2007: binary, or the XML of Excel 2003. */
@NullMarked
package app.tiffin.statement.xls;

import org.jspecify.annotations.NullMarked;
