/** Errors as RFC 9457 problem documents. */
@NullMarked
package app.tiffin.http.problem;

import org.jspecify.annotations.NullMarked;
