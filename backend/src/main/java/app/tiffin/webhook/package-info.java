/** Signed notifications, kept in the database until they are delivered. */
@NullMarked
package app.tiffin.webhook;

import org.jspecify.annotations.NullMarked;
