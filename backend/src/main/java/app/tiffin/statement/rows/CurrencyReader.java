package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Numeral;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row's currency: from its amount, else from the currency column, else from the amount's header or the preamble. */
final class CurrencyReader {

    private static final List<Role> MONEY = List.of(Role.AMOUNT, Role.DEBIT, Role.CREDIT);

    private final Table table;
    private final Roles roles;
    private final boolean columnForEachCurrency;
    private final @Nullable String inHeader;

    CurrencyReader(Table table, Roles roles) {
        this.table = table;
        this.roles = roles;
        columnForEachCurrency =
                MONEY.stream().anyMatch(role -> roles.columns(role).count() > 1);
        inHeader = MONEY.stream()
                .map(role -> table.heading(roles.column(role)).currency())
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> table.preamble().stream()
                        .map(CurrencyReader::statedBy)
                        .filter(Objects::nonNull)
                        .findFirst())
                .orElse(null);
    }

    @Nullable
    String of(Line line) {
        List<Cell> cells = roles.amountCells(line);
        Numeral amount = cells.get(Cells.isBlank(cells.get(0).text()) ? 1 : 0).numeral();
        if (amount != null && amount.currency() != null) {
            return amount.currency();
        }
        for (Role role : columnForEachCurrency ? MONEY : List.<Role>of()) {
            Numeral numeral = roles.cell(line, role).numeral();
            if (numeral != null && !numeral.isZero()) {
                String code = table.heading(roles.column(line, role)).columnCurrency();
                return code == null || code.isEmpty() ? null : code;
            }
        }
        String cell = roles.text(line, Role.CURRENCY);
        return cell.isEmpty() ? inHeader : Currencies.code(cell);
    }

    /** A line above the table such as {@code Currency: CHF}. */
    private static @Nullable String statedBy(Line line) {
        List<String> cells = line.filled();
        Heading label = cells.size() == 2 ? Heading.of(cells.get(0)) : Heading.NONE;
        return label.exact() && label.has(HeaderTerm.CURRENCY) ? Currencies.code(cells.get(1)) : null;
    }
}
