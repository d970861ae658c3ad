/** XML, read as a stream and within limits. */
@NullMarked
package app.tiffin.statement.xml;

import org.jspecify.annotations.NullMarked;
