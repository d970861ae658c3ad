package app.tiffin.statement.resolve;

import app.tiffin.statement.Row;
import app.tiffin.statement.RowPart;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Money;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry's texts, which mean what they do in {@link Row}. One that is null or blank counts as absent. */
public final class Wording implements PrintedEntry.Texts {

    private final String description;
    private @Nullable String name;
    private @Nullable String notes;
    private @Nullable String label;
    private @Nullable String labelGroup;
    private @Nullable String merchantCode;
    private @Nullable String bankId;
    private List<String> tags = List.of();
    private @Nullable String type;
    private boolean trade;
    private List<PrintedPart> parts = List.of();

    public Wording(String description) {
        this.description = Cells.tidy(description);
    }

    public Wording name(@Nullable String value) {
        name = textOf(value);
        return this;
    }

    public Wording notes(@Nullable String value) {
        notes = textOf(value);
        return this;
    }

    public Wording label(@Nullable String group, String value) {
        labelGroup = textOf(group);
        label = textOf(value);
        return this;
    }

    public Wording merchantCode(@Nullable String value) {
        merchantCode = textOf(value);
        return this;
    }

    public Wording bankId(@Nullable String value) {
        bankId = textOf(value);
        return this;
    }

    public Wording tags(List<String> value) {
        tags = value;
        return this;
    }

    public Wording type(@Nullable String value) {
        type = textOf(value);
        return this;
    }

    public Wording trade(boolean value) {
        trade = value;
        return this;
    }

    public Wording parts(List<PrintedPart> value) {
        parts = value;
        return this;
    }

    @Override
    public List<PrintedPart> parts() {
        return parts;
    }

    @Override
    public Wording wording(boolean moneyOut) {
        return this;
    }

    @Override
    public String description() {
        return description;
    }

    public @Nullable String bankId() {
        return bankId;
    }

    Row row(Booking booking, @Nullable String currency, @Nullable String account) {
        String other = description.equals(name) ? null : name;
        return new Row(
                booking.entry().line(),
                booking.date(),
                Money.withCents(booking.amount()),
                currency,
                description,
                other,
                notes,
                label,
                merchantCode,
                account,
                tags,
                booking.postedDate(),
                bankId,
                labelGroup,
                type,
                trade,
                booking.parts(),
                booking.offBalance());
    }

    RowPart part(RowPart.PartKind kind, BigDecimal amount) {
        return new RowPart(kind, amount, label, labelGroup, notes);
    }

    private static @Nullable String textOf(@Nullable String value) {
        String text = value == null ? "" : Cells.tidy(value);
        return text.isEmpty() ? null : text;
    }

    /** The texts that add something to what is shown already, and to each other. */
    public static String notesBeside(String shown, String... texts) {
        String joined = "";
        for (String text : texts) {
            if (!shown.contains(text) && !joined.contains(text)) {
                joined = (joined.isEmpty() ? "" : joined + " · ") + Cells.unguarded(text);
            }
        }
        return joined;
    }
}
