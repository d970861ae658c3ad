/** Pairs the two legs of money that moves between the user's own accounts. Plain Java. */
@NullMarked
package app.tiffin.match.transfer;

import org.jspecify.annotations.NullMarked;
