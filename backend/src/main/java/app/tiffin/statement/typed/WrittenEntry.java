package app.tiffin.statement.typed;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.Answers;
import app.tiffin.statement.decision.DecimalMarkFindings;
import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.decision.Weighing;
import app.tiffin.statement.section.BankEntry;
import app.tiffin.statement.section.SignFindings;
import app.tiffin.statement.section.SignedText;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Sign;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A transaction of OFX or QIF whose amount is still text. It can be read only with the whole file, since banks choose
 * their own decimal mark, and a few reverse the signs.
 */
public record WrittenEntry(int line, Cell date, Cell amount, String name, String memo) {

    private String description() {
        return EntryTexts.description(name, memo);
    }

    /** The amount's sign as it is written, or 0 if it is no number. */
    public int signum() {
        Numeral numeral = amount.numeral();
        BigDecimal value = numeral == null ? null : valueOf(numeral, DecimalMark.POINT);
        return value == null ? 0 : value.signum();
    }

    /** The value of an amount, which goes by the file's mark only if it makes sense with both. */
    public static @Nullable BigDecimal valueOf(Numeral numeral, DecimalMark filesMark) {
        return numeral.value(requireNonNullElse(numeral.provenMark(), filesMark));
    }

    /** The entry, or null if it was reported as a problem or skipped. */
    public @Nullable BankEntry read(
            @Nullable LocalDate day, DecimalMark mark, UnaryOperator<BigDecimal> sign, StatementBuilder statement) {
        Numeral numeral = amount.numeral();
        BigDecimal value = numeral == null ? null : valueOf(numeral, mark);
        if (Cue.of(name.isEmpty() ? memo : name).contains(Cue.BALANCE)) {
            statement.skip(line, "It states a balance.", text());
        } else if (value == null) {
            statement.problem(line, FaultMessages.amount(amount.text()), text());
        } else if (day == null) {
            statement.problem(line, FaultMessages.date(date.text()), text());
        } else {
            String payee = EntryTexts.payee(name, memo);
            return new BankEntry(line, day, sign.apply(value), description())
                    .name(payee)
                    .notes(payee.isEmpty() ? "" : EntryTexts.notes(payee, name, memo));
        }
        return null;
    }

    public String text() {
        return date + "," + description() + "," + amount;
    }

    public static DecimalMark chooseMark(
            List<WrittenEntry> entries, @Nullable String currency, StatementBuilder statement) {
        return statement.choose(
                Answers.DECIMAL_MARK, DecimalMark::id, statement.answers().decimalMark(), () -> {
                    DecimalMarkFindings findings = new DecimalMarkFindings();
                    entries.stream()
                            .takeWhile(entry -> !findings.hasEnough())
                            .forEach(entry -> findings.addAmount(entry.amount, entry.description()));
                    return findings.decide(Stream.empty(), null, currency);
                });
    }

    /**
     * Both formats write money out as negative, and that stands unless the file gives a reason for doubt. Then only
     * many rows' words can settle the matter without a question.
     */
    public static Sign chooseSign(List<WrittenEntry> entries, @Nullable String doubt, StatementBuilder statement) {
        return statement.choose(Answers.SIGN, Sign::id, statement.answers().sign(), () -> {
            if (doubt == null) {
                return Decision.settled(Sign.OUT_IS_NEGATIVE);
            }
            SignFindings findings = new SignFindings(entries.stream()
                    .filter(entry -> entry.signum() != 0)
                    .limit(SignFindings.SAMPLE)
                    .map(WrittenEntry::signedText)
                    .toList());
            findings.weighing().doubt(Weighing.CLEAR, "unusualSigns", doubt);
            return findings.decide();
        });
    }

    private SignedText signedText() {
        BigDecimal value = requireNonNull(valueOf(requireNonNull(amount.numeral()), DecimalMark.POINT));
        return new SignedText(line, value, description(), List.of(description()));
    }
}
