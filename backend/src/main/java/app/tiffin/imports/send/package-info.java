/** The queue: batches go out, unknown outcomes are settled, and undone imports are deleted. */
@NullMarked
package app.tiffin.imports.send;

import org.jspecify.annotations.NullMarked;
