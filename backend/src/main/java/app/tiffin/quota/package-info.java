/** The gate that every request to Lunch Money passes, and what it learns from the replies. */
@NullMarked
package app.tiffin.quota;

import org.jspecify.annotations.NullMarked;
