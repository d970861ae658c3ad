/** ZIP archives, and the statements in them. */
@NullMarked
package app.tiffin.statement.zip;

import org.jspecify.annotations.NullMarked;
