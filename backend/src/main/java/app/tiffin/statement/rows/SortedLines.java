package app.tiffin.statement.rows;

import app.tiffin.statement.grid.Line;
import java.util.List;
import java.util.Set;

/**
 * What the lines of a table turned out to be.
 *
 * @param titles the lines, also above the table, that are no part of any transaction
 * @param summaries the lines of the table that state a balance or a total
 * @param headers the numbers of the lines that hold the table's header
 */
record SortedLines(List<DatedLine> dated, List<Line> titles, List<Line> summaries, Set<Integer> headers) {}
