/** The words of a PDF and where they stand. The only package that knows PDFBox. */
@NullMarked
package app.tiffin.statement.pdf.text;

import org.jspecify.annotations.NullMarked;
