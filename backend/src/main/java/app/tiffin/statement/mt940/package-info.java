/** SWIFT's MT940 statements, and the MT942 reports that share their lines. */
@NullMarked
package app.tiffin.statement.mt940;

import org.jspecify.annotations.NullMarked;
