/** What a budget holds, as plain values. Negative amounts are money out, as on a statement. */
@NullMarked
package app.tiffin.budget;

import org.jspecify.annotations.NullMarked;
