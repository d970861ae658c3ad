/** What a printed line holds: dates, amounts, phrases and labels. */
@NullMarked
package app.tiffin.statement.pdf.page;

import org.jspecify.annotations.NullMarked;
