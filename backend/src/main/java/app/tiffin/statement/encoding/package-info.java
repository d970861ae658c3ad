/** Bytes become text. */
@NullMarked
package app.tiffin.statement.encoding;

import org.jspecify.annotations.NullMarked;
