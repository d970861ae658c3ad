/** The filters that every request passes, in the order of {@link app.tiffin.http.guard.Door}, before its body is read. */
@NullMarked
package app.tiffin.http.guard;

import org.jspecify.annotations.NullMarked;
