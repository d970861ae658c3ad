/**
 * An in-memory Lunch Money over real HTTP, for the demo and the tests. It shares no code with the client, so that a
 * mistake in one shows against the other. In its Java API a negative amount is money out; on the wire it is Lunch
 * Money's way round.
 */
@NullMarked
package app.tiffin.sandbox;

import org.jspecify.annotations.NullMarked;
