/** Works out what each column holds, from its header and its values. */
@NullMarked
package app.tiffin.statement.columns;

import org.jspecify.annotations.NullMarked;
