package app.tiffin.statement.resolve;

import app.tiffin.statement.RowPart;
import app.tiffin.statement.RowPart.PartKind;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Sign;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works out an entry's parts, once its amount is settled. */
final class EntryParts {

    private EntryParts() {}

    static Booking settle(Booking printed, BigDecimal amount, Sign sign, DecimalMark mark) {
        PrintedEntry.Texts texts = printed.entry().texts();
        List<PrintedPart> stated = texts.parts();
        boolean fundedElsewhere = texts.isFundedElsewhere();
        if (stated.isEmpty() && printed.fee().signum() == 0 && !fundedElsewhere) {
            return printed.withAmount(amount);
        }
        boolean turned = printed.goesBySign() && sign == Sign.OUT_IS_POSITIVE;
        List<RowPart> parts = new ArrayList<>();
        stated.forEach(
                part -> Optional.ofNullable(part.read(mark, amount, turned)).ifPresent(parts::add));
        if (printed.fee().signum() != 0) {
            parts.add(new RowPart(PartKind.FEE, printed.fee().negate(), null, null, null));
        }
        List<RowPart> fitting = fit(parts, amount) ? List.copyOf(parts) : List.of();
        return printed.with(amount, fitting, fundedElsewhere ? amount : besidePrincipal(fitting, amount));
    }

    /** A column of fees that exceed the money that went out holds something else, such as another currency. */
    private static boolean fit(List<RowPart> parts, BigDecimal amount) {
        return parts.stream().anyMatch(part -> part.kind() == PartKind.LABELLED)
                || amount.subtract(RowPart.sum(parts)).signum() != -amount.signum();
    }

    /** Only the principal of a payment lowers a loan's balance. */
    private static BigDecimal besidePrincipal(List<RowPart> parts, BigDecimal amount) {
        return parts.stream().noneMatch(part -> part.kind().isOfALoan())
                ? BigDecimal.ZERO
                : amount.subtract(RowPart.sum(parts.stream()
                        .filter(part -> part.kind() == PartKind.PRINCIPAL)
                        .toList()));
    }
}
