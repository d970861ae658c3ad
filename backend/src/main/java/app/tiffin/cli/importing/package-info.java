/** The commands {@code import} and {@code demo}. They use the REST API as any other client does. */
@NullMarked
package app.tiffin.cli.importing;

import org.jspecify.annotations.NullMarked;
