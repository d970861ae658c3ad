package app.tiffin.imports.store;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.SplitPart;
import io.micronaut.core.annotation.Introspected;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of an import that share a currency and a category, added up. */
@Introspected
public record CategoryTotal(
        @Nullable String currency,
        @Nullable String category,
        boolean filedAsTransfer,
        boolean paired,
        LocalDate oldest,
        LocalDate newest,
        int rowCount,
        BigDecimal moneyIn,
        BigDecimal moneyOut) {

    /** Each part by its own category. The row counts once, with its first. */
    public static Stream<CategoryTotal> ofParts(ImportRow row, Set<Long> transferCategories) {
        List<SplitPart> parts = row.parts();
        LocalDate day = requireNonNull(row.entry().date());
        return IntStream.range(0, parts.size()).mapToObj(at -> {
            CategoryGuess category = parts.get(at).category();
            BigDecimal amount = parts.get(at).amount();
            return new CategoryTotal(
                    row.entry().currency(),
                    category == null ? null : category.name(),
                    category != null && transferCategories.contains(category.id()),
                    false,
                    day,
                    day,
                    at == 0 ? 1 : 0,
                    amount.max(BigDecimal.ZERO),
                    amount.min(BigDecimal.ZERO));
        });
    }

    public boolean isTransfer() {
        return filedAsTransfer || paired;
    }
}
