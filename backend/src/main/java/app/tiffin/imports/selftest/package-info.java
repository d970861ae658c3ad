/** Tries Tiffin's requests against the user's own budget, on things that it makes for the purpose. */
@NullMarked
package app.tiffin.imports.selftest;

import org.jspecify.annotations.NullMarked;
