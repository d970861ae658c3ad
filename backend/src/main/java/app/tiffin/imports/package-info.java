/** The life of an import, as its user steers it: upload, review, commit, pause, cancel, undo, delete. */
@NullMarked
package app.tiffin.imports;

import org.jspecify.annotations.NullMarked;
