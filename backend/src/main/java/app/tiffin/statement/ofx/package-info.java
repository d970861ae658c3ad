/** OFX, also sold as QFX and QBO, in its SGML and its XML form. */
@NullMarked
package app.tiffin.statement.ofx;

import org.jspecify.annotations.NullMarked;
