/** Text becomes a grid: the delimiter and the quotes. */
@NullMarked
package app.tiffin.statement.csv;

import org.jspecify.annotations.NullMarked;
