/** An import and its rows, as they are stored. The JSON columns are a stored format too. */
@NullMarked
package app.tiffin.imports.model;

import org.jspecify.annotations.NullMarked;
