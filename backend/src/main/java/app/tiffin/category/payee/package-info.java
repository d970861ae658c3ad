/** Finding the merchant's name in a bank's text. */
@NullMarked
package app.tiffin.category.payee;

import org.jspecify.annotations.NullMarked;
