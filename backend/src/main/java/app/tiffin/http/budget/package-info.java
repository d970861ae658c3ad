/** The routes of the budget: its token, its quota, and what Tiffin remembers of it. */
@NullMarked
package app.tiffin.http.budget;

import org.jspecify.annotations.NullMarked;
