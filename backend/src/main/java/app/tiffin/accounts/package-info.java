/** What each account's statements have shown so far: the ledger, its gaps, and which account a file belongs to. */
@NullMarked
package app.tiffin.accounts;

import org.jspecify.annotations.NullMarked;
