/** ISO 20022 statements, reports and notifications: camt.053, .052 and .054, in every version. */
@NullMarked
package app.tiffin.statement.camt;

import org.jspecify.annotations.NullMarked;
