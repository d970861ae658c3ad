/** Entries become sections and rows: their sign, and the balances that prove them. Every format ends here. */
@NullMarked
package app.tiffin.statement.section;

import org.jspecify.annotations.NullMarked;
