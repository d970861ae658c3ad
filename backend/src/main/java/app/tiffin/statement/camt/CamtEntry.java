package app.tiffin.statement.camt;

import app.tiffin.statement.resolve.PrintedAmount;
import app.tiffin.statement.resolve.PrintedAmount.Direction;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.Unbooked;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.typed.EntryTexts;
import app.tiffin.statement.typed.IsoDays;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.typed.StatementPage;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One entry, which is one row even where it is a batch of payments: the account was booked only their total. */
record CamtEntry(int line, NamedFields fields) {

    private static final Set<String> NOT_BOOKED = Set.of("PDNG", "INFO", "FUTR");
    private static final String CREDITOR = "TxDtls/RltdPties/Cdtr";
    private static final String DEBTOR = "TxDtls/RltdPties/Dbtr";
    private static final String ULTIMATE_CREDITOR = "TxDtls/RltdPties/UltmtCdtr/Nm";
    private static final String ULTIMATE_DEBTOR = "TxDtls/RltdPties/UltmtDbtr/Nm";
    private static final String REFERENCE = "TxDtls/RmtInf/Strd/CdtrRefInf/Ref";
    private static final Pattern EVENING_IN_UTC = Pattern.compile(".{10}T2[0-3]:00:00(\\.0+)?(Z|\\+00:?00)");
    private static final int LONGEST_NOTES = 350;

    void addTo(StatementPage page, NamedFields account) {
        String written = fields.first("BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm");
        Cell date = page.cell(written, day(written));
        Unbooked pending = NOT_BOOKED.contains(fields.first("Sts", "Sts/Cd", "Sts/Prtry")) ? Unbooked.UNPOSTED : null;
        String currency = Currencies.code(fields.first("Amt@Ccy"));
        page.add(new PrintedEntry(line, date, date, amount(), currency, wording(account), pending));
    }

    /** Some banks leave a reversal on the side of the entry that it undoes. */
    private PrintedAmount amount() {
        BigDecimal amount = CamtFields.signedAmount(fields);
        return amount == null
                ? PrintedAmount.of(Cell.of(fields.first("Amt")), 1, Direction.UNKNOWN)
                : PrintedAmount.of(Cell.of(amount), 1, isReversal() ? Direction.DOUBTFUL : Direction.STATED);
    }

    /** Late in the evening in UTC it is midnight at the bank, if the value date is the next day. */
    private @Nullable LocalDate day(String written) {
        LocalDate day = IsoDays.parse(written);
        boolean midnight = day != null
                && written.indexOf('T') > 0
                && EVENING_IN_UTC.matcher(written).matches()
                && day.plusDays(1).equals(IsoDays.parse(fields.first("ValDt/Dt", "ValDt/DtTm")));
        return day != null && midnight ? day.plusDays(1) : day;
    }

    /** Behind a payment processor, the ultimate party is the one that the holder knows. */
    private Wording wording(NamedFields account) {
        String description = description();
        String party = isBatch() ? "" : otherParty(account);
        String ultimate = ultimate();
        String code = description.isEmpty() && party.isEmpty()
                ? fields.first("BkTxCd/Domn/Fmly/SubFmlyCd", "BkTxCd/Prtry/Cd")
                : "";
        String payee = !ultimate.isEmpty() ? ultimate : code.isEmpty() ? party : EntryTexts.nameOfCode(code);
        return new Wording(description)
                .name(payee)
                .notes(notes(payee.isEmpty() ? description : payee, party.isEmpty() ? code : party))
                .bankId(fields.first("AcctSvcrRef", "TxDtls/Refs/AcctSvcrRef"));
    }

    /** Some banks fill both sides with the same words for nobody. */
    private String ultimate() {
        String creditor = fields.first(ULTIMATE_CREDITOR);
        String debtor = fields.first(ULTIMATE_DEBTOR);
        return creditor.equals(debtor) || isBatch() || isReversal()
                ? ""
                : role(true).equals(CREDITOR) ? creditor : debtor;
    }

    private boolean isReversal() {
        String flag = fields.first("RvslInd");
        return flag.equals("true") || flag.equals("1");
    }

    /** Part of the row's identity, so it must never change. */
    private String description() {
        String party = fields.first(role(true) + "/Nm");
        if (isBatch()) {
            return fields.first("AddtlNtryInf", role(true) + "/Nm", "TxDtls/RmtInf/Ustrd");
        }
        String message = fields.joined("TxDtls/RmtInf/Ustrd", " ");
        return EntryTexts.description(
                party, message.isEmpty() ? fields.first("AddtlNtryInf", "TxDtls/AddtlTxInf", REFERENCE) : message);
    }

    /** A returned payment keeps the roles of the original, so the holder may stand where the other party usually does. */
    private String otherParty(NamedFields account) {
        for (String role : List.of(role(true), role(false))) {
            String name = fields.first(role + "/Nm");
            String iban = fields.first(role + "Acct/Id/IBAN");
            boolean usual = role.equals(role(true));
            boolean other = iban.isEmpty() ? usual : !iban.equals(account.first("Id/IBAN"));
            if (!name.isEmpty() && other) {
                return name;
            }
        }
        return "";
    }

    private String notes(String shown, String more) {
        return Cells.shortened(
                Wording.notesBeside(
                        shown,
                        isReversal() ? "Reversal" : "",
                        isBatch() ? fields.joined(role(true) + "/Nm", ", ") : more,
                        fields.joined("TxDtls/RmtInf/Ustrd", isBatch() ? ", " : " "),
                        fields.first("TxDtls/RmtInf/Strd/AddtlRmtInf"),
                        fields.first(REFERENCE),
                        fields.first("AddtlNtryInf"),
                        fields.first("TxDtls/AddtlTxInf")),
                LONGEST_NOTES);
    }

    /** The role that the other party usually has, or else the one that the holder has. */
    private String role(boolean ofOtherParty) {
        return fields.first("CdtDbtInd").equals("DBIT") == ofOtherParty ? CREDITOR : DEBTOR;
    }

    private boolean isBatch() {
        return fields.count("TxDtls") > 1;
    }
}
