/** Finds the bank rows that an account already holds, whichever file or person brought them. */
@NullMarked
package app.tiffin.match.duplicates;

import org.jspecify.annotations.NullMarked;
