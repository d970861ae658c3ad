/** What Tiffin remembers of a budget between imports: layouts, accounts, labels, rules and history. */
@NullMarked
package app.tiffin.memory;

import org.jspecify.annotations.NullMarked;
