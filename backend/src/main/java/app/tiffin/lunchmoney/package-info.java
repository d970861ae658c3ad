/** The typed v2 client: the only place that knows Lunch Money's JSON and its sign. */
@NullMarked
package app.tiffin.lunchmoney;

import org.jspecify.annotations.NullMarked;
