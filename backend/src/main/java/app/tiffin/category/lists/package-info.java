/** Reading the word lists that ship with Tiffin. */
@NullMarked
package app.tiffin.category.lists;

import org.jspecify.annotations.NullMarked;
