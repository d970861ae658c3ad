/** The environment variables, read and checked once. */
@NullMarked
package app.tiffin.settings;

import org.jspecify.annotations.NullMarked;
