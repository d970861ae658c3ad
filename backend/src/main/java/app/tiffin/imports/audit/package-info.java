/** Runs the audit of each account, and says where the account stands. Nothing else may say that it agrees with the bank. */
@NullMarked
package app.tiffin.imports.audit;

import org.jspecify.annotations.NullMarked;
