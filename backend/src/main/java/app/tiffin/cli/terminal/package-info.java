/** Writing to a terminal. */
@NullMarked
package app.tiffin.cli.terminal;

import org.jspecify.annotations.NullMarked;
