/** What the lines around a table state: the account, the period and the balances. */
@NullMarked
package app.tiffin.statement.title;

import org.jspecify.annotations.NullMarked;
