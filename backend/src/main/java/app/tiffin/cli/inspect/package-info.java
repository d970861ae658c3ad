/** The {@code inspect} command, which reads files with no token, database or server. */
@NullMarked
package app.tiffin.cli.inspect;

import org.jspecify.annotations.NullMarked;
