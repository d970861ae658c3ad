package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageCue;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Language;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A run of rows under one title, over however many pages. Whether they are transactions is for the proof to say.
 *
 * @param title what the words above it mean
 */
public record PrintedTable(Set<PageCue> title, List<TableLine> lines) {

    public @Nullable TableHeader header() {
        return lines.get(0).header();
    }

    /** That of its header, where that tells the file's habits. */
    public @Nullable Language language() {
        TableHeader header = header();
        return header == null
                ? null
                : Heading.languageOf(header.columns().stream()
                                .map(column -> column.heading().text())
                                .toList())
                        .orElse(null);
    }

    public boolean hasHeaderOf(PrintedTable other) {
        TableHeader header = header();
        TableHeader others = other.header();
        return header != null && others != null && header.spelling().equals(others.spelling());
    }

    public int firstLine() {
        return lines.get(0).index();
    }

    public int lastLine() {
        return lines.get(lines.size() - 1).index();
    }

    public boolean isDated() {
        return lines.stream().anyMatch(line -> line.date() != null);
    }

    /** 1 if the title says that its rows come in, -1 if they go out, and 0 if it says neither or both. */
    public int titledDirection(boolean card) {
        boolean payments = title.contains(PageCue.PAYMENTS);
        boolean in = title.contains(PageCue.IN) || (payments && card);
        boolean out = title.contains(PageCue.OUT) || (payments && !card);
        return (in ? 1 : 0) - (out ? 1 : 0);
    }

    /** Whether its title or its header says that it holds no booked rows. */
    public boolean isAside() {
        TableHeader header = header();
        return title.contains(PageCue.ASIDE)
                || (header != null
                        && header.columns().stream()
                                .allMatch(column -> column.holdsBalance()
                                        || column.heading().namesDate()));
    }
}
