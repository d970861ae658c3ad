/** What one cell can say: a date, an amount, a currency, a header, a telling word. */
@NullMarked
package app.tiffin.statement.value;

import org.jspecify.annotations.NullMarked;
