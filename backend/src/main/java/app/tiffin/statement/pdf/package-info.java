/** Reads a PDF statement with no template: words, then lines, then tables, then the reading that the balances prove. */
@NullMarked
package app.tiffin.statement.pdf;

import org.jspecify.annotations.NullMarked;
