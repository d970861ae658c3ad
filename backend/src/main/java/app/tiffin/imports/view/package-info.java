/** Imports as they are shown: over REST, in webhooks and in the report. */
@NullMarked
package app.tiffin.imports.view;

import org.jspecify.annotations.NullMarked;
