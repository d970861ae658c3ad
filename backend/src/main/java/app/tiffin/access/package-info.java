/** Who may use the service: keys, pairing, and the limits on our own API. */
@NullMarked
package app.tiffin.access;

import org.jspecify.annotations.NullMarked;
