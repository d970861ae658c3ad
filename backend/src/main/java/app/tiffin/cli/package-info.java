/** The commands: thin ways in from a terminal. */
@NullMarked
package app.tiffin.cli;

import org.jspecify.annotations.NullMarked;
