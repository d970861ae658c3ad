/** What Tiffin knows on its first day: kinds of merchants, and what category names mean. */
@NullMarked
package app.tiffin.category.knowledge;

import org.jspecify.annotations.NullMarked;
