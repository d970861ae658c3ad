/** What all spreadsheets share: sheets of typed cells, which become lines of text. */
@NullMarked
package app.tiffin.statement.sheet;

import org.jspecify.annotations.NullMarked;
