/** What the formats with named fields share: OFX, QIF, CAMT and MT940. */
@NullMarked
package app.tiffin.statement.typed;

import org.jspecify.annotations.NullMarked;
