/** Weighs findings, and decides between an answer and a question. */
@NullMarked
package app.tiffin.statement.decision;

import org.jspecify.annotations.NullMarked;
