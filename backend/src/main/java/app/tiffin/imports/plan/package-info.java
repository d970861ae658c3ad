/** From a stored file to a preview: read it, look at the budget, plan, and store the plan. */
@NullMarked
package app.tiffin.imports.plan;

import org.jspecify.annotations.NullMarked;
