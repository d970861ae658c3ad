package app.tiffin.imports.view;

import static java.util.stream.Collectors.toMap;

import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.PairedRow;
import app.tiffin.imports.model.PreviewLists;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.store.CategoryTotal;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.PairedRowRepository;
import app.tiffin.imports.store.PreviewListsRepository;
import app.tiffin.imports.store.RowRepository;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Everything that can be asked about imports without changing them. */
@Singleton
public class ImportQueries {

    private final ImportRepository imports;
    private final RowRepository rows;
    private final PairedRowRepository paired;
    private final PreviewListsRepository previewLists;
    private final MatchingLines matching;
    private final ImportViews views;

    ImportQueries(
            ImportRepository imports,
            RowRepository rows,
            PairedRowRepository paired,
            PreviewListsRepository previewLists,
            MatchingLines matching,
            ImportViews views) {
        this.imports = imports;
        this.rows = rows;
        this.paired = paired;
        this.previewLists = previewLists;
        this.matching = matching;
        this.views = views;
    }

    public Optional<ImportView> find(UUID id) {
        return imports.findById(id).map(views::of);
    }

    public ImportView get(UUID id) {
        return views.of(imports.require(id));
    }

    public List<ImportView> newestFirst(int offset, int limit) {
        return views.of(imports.newestFirst(offset, limit));
    }

    /** In the order of their upload. */
    public List<ImportView> inBundle(String name) {
        return views.of(imports.findByBundleOrderByCreatedAt(name));
    }

    public BundleView bundle(String name) {
        return BundleView.of(inBundle(name));
    }

    /** While a plan is being written its rows are incomplete, so none are shown. */
    public List<Integer> lines(UUID id, RowFilter filter) {
        Import anImport = imports.require(id);
        return anImport.counts().total() == 0 ? List.of() : matching.of(anImport, filter);
    }

    public RowPage rows(UUID id, RowFilter filter, int offset, int limit) {
        List<Integer> lines = lines(id, filter);
        Stream<ImportRow> page = filter.keepsAll() && offset < lines.size()
                ? rows.after(id, lines.get(offset) - 1, limit).stream()
                : lines.stream().skip(offset).limit(limit).flatMap(line -> rows.findById(new RowId(id, line)).stream());
        return new RowPage(viewsOf(page.toList()), lines.size());
    }

    public RowView view(ImportRow row) {
        return viewsOf(List.of(row)).get(0);
    }

    /** The rows are of one import, and in file order. */
    private List<RowView> viewsOf(List<ImportRow> page) {
        if (page.isEmpty()) {
            return List.of();
        }
        RowId first = page.get(0).id();
        Map<RowId, PairedRow> transfers =
                paired
                        .between(
                                first.importId(),
                                first.line(),
                                page.get(page.size() - 1).line())
                        .stream()
                        .collect(toMap(PairedRow::id, pair -> pair));
        return page.stream()
                .map(row -> RowView.of(row, transfers.get(row.id())))
                .toList();
    }

    public Summary summary(UUID id) {
        Import anImport = imports.require(id);
        if (anImport.counts().total() == 0) {
            return Summary.of(List.of(), List.of());
        }
        Set<Long> transferCategories =
                Set.copyOf(paired.transferCategories(anImport.planned().budgetId()));
        return Summary.of(
                Stream.concat(
                                rows.totals(id).stream(),
                                rows.withParts(id).stream()
                                        .flatMap(row -> CategoryTotal.ofParts(row, transferCategories)))
                        .toList(),
                anImport.status().isPreview()
                        ? rows.largestUnsettled(id, CategoryGuess.BY_LABEL, Summary.LARGEST)
                        : List.of());
    }

    public PreviewLists previewLists(UUID id) {
        imports.require(id);
        return previewLists.findById(id).orElseGet(() -> new PreviewLists(id, List.of(), List.of(), List.of()));
    }
}
