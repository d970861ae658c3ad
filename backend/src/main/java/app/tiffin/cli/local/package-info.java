/** How a command reaches the service of its own data folder. */
@NullMarked
package app.tiffin.cli.local;

import org.jspecify.annotations.NullMarked;
