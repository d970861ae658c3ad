/** Serves the review page and the extension's packages, which the extension module builds into the jar. */
@NullMarked
package app.tiffin.http.page;

import org.jspecify.annotations.NullMarked;
