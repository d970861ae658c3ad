/** Sets an account's bank rows beside a listing of its transactions, and keeps the pairs between them up to date. */
@NullMarked
package app.tiffin.imports.ledger;

import org.jspecify.annotations.NullMarked;
