/** Rows matched with what the budget holds: duplicates and recurring items. Plain Java. */
@NullMarked
package app.tiffin.match;

import org.jspecify.annotations.NullMarked;
