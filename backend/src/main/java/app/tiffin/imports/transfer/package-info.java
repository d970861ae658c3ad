/** Transfers in the life of an import: found as it is planned, broken by the user, and completed as it is sent. */
@NullMarked
package app.tiffin.imports.transfer;

import org.jspecify.annotations.NullMarked;
