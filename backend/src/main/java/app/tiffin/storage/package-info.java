/** The data folder and the database in it. */
@NullMarked
package app.tiffin.storage;

import org.jspecify.annotations.NullMarked;
