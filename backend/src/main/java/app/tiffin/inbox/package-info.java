/** The watched folder, whose files are imported with nobody watching. */
@NullMarked
package app.tiffin.inbox;

import org.jspecify.annotations.NullMarked;
