/** Lines of cells, whatever format they came from. */
@NullMarked
package app.tiffin.statement.grid;

import org.jspecify.annotations.NullMarked;
