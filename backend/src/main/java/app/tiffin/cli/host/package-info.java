/** The commands of whoever runs the service. */
@NullMarked
package app.tiffin.cli.host;

import org.jspecify.annotations.NullMarked;
