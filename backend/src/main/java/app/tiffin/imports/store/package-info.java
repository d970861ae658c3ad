/** Where imports, their rows, their files and the queue are kept. */
@NullMarked
package app.tiffin.imports.store;

import org.jspecify.annotations.NullMarked;
