package app.tiffin.statement.section;

import app.tiffin.statement.Row;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A booked transaction as a format's reader found it, before it becomes a {@link Row} of its section. A text that is
 * null or blank counts as absent.
 */
public final class BankEntry {

    private final int line;
    private final LocalDate date;
    private final String description;
    private final BigDecimal amount;
    private @Nullable LocalDate postedDate;
    private @Nullable BigDecimal balance;
    private @Nullable String currency;
    private @Nullable String name;
    private @Nullable String notes;
    private @Nullable String label;
    private @Nullable String labelGroup;
    private @Nullable String merchantCode;
    private @Nullable String bankId;
    private List<String> tags = List.of();

    /** The arguments and the setters mean what they do in {@link Row}. */
    public BankEntry(int line, LocalDate date, BigDecimal amount, String description) {
        this.line = line;
        this.date = date;
        this.amount = amount;
        this.description = Cells.tidy(description);
    }

    public BankEntry postedDate(@Nullable LocalDate value) {
        postedDate = value;
        return this;
    }

    /** The running balance after this entry. */
    public BankEntry balance(@Nullable BigDecimal value) {
        balance = value;
        return this;
    }

    /** A lower-case ISO code. With none, the section's applies. */
    public BankEntry currency(@Nullable String value) {
        currency = textOf(value);
        return this;
    }

    public BankEntry name(@Nullable String value) {
        name = textOf(value);
        return this;
    }

    public BankEntry notes(@Nullable String value) {
        notes = textOf(value);
        return this;
    }

    public BankEntry label(@Nullable String value) {
        label = textOf(value);
        return this;
    }

    public BankEntry labelGroup(@Nullable String value) {
        labelGroup = textOf(value);
        return this;
    }

    public BankEntry merchantCode(@Nullable String value) {
        merchantCode = textOf(value);
        return this;
    }

    public BankEntry bankId(@Nullable String value) {
        bankId = textOf(value);
        return this;
    }

    public BankEntry tags(List<String> value) {
        tags = value;
        return this;
    }

    int line() {
        return line;
    }

    public BigDecimal amount() {
        return amount;
    }

    String text() {
        return date + "," + description + "," + amount.toPlainString();
    }

    @Nullable
    BigDecimal balance() {
        return balance;
    }

    Row row(@Nullable String account) {
        return new Row(
                line,
                date,
                Money.withCents(amount),
                currency,
                description,
                name,
                notes,
                label,
                merchantCode,
                account,
                tags,
                postedDate,
                bankId,
                labelGroup);
    }

    private static @Nullable String textOf(@Nullable String value) {
        String text = value == null ? "" : Cells.tidy(value);
        return text.isEmpty() ? null : text;
    }
}
