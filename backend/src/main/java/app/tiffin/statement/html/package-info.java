/** Tables in a web page, which many banks save as {@code .xls}. */
@NullMarked
package app.tiffin.statement.html;

import org.jspecify.annotations.NullMarked;
