/** What a budget's own transactions teach. */
@NullMarked
package app.tiffin.category.learning;

import org.jspecify.annotations.NullMarked;
