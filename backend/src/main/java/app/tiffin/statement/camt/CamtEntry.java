package app.tiffin.statement.camt;

import app.tiffin.statement.section.BankEntry;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.typed.EntryTexts;
import app.tiffin.statement.typed.FaultMessages;
import app.tiffin.statement.typed.IsoDays;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.typed.StatementPage;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** One entry, which is one row even where it is a batch of payments: the account was booked only their total. */
record CamtEntry(int line, NamedFields fields) {

    private static final Set<String> NOT_BOOKED = Set.of("PDNG", "INFO", "FUTR");
    private static final String CREDITOR = "TxDtls/RltdPties/Cdtr";
    private static final String DEBTOR = "TxDtls/RltdPties/Dbtr";
    private static final String REFERENCE = "TxDtls/RmtInf/Strd/CdtrRefInf/Ref";
    private static final int LONGEST_NOTES = 350;

    void addTo(StatementPage page, NamedFields account, StatementBuilder statement) {
        String written = fields.first("BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm");
        LocalDate booked = IsoDays.parse(written);
        BigDecimal amount = CamtFields.signedAmount(fields);
        if (NOT_BOOKED.contains(fields.first("Sts", "Sts/Cd", "Sts/Prtry"))) {
            statement.skip(line, "It is pending.", text(written));
        } else if (amount == null) {
            boolean directed = fields.first("CdtDbtInd").matches("CRDT|DBIT");
            page.problem(
                    line,
                    directed ? FaultMessages.amount(fields.first("Amt")) : "Nothing says which way the money went.",
                    text(written));
        } else if (booked == null) {
            page.problem(line, FaultMessages.date(written), text(written));
        } else {
            String description = description();
            String payee = isBatch() ? "" : otherParty(account);
            page.add(
                    booked,
                    new BankEntry(line, booked, amount, description)
                            .currency(Currencies.code(fields.first("Amt@Ccy")))
                            .name(payee.equals(description) ? "" : payee)
                            .notes(notes(payee.isEmpty() ? description : payee))
                            .bankId(fields.first("AcctSvcrRef", "TxDtls/Refs/AcctSvcrRef")));
        }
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

    private String notes(String shown) {
        return Cells.shortened(
                EntryTexts.notes(
                        shown,
                        fields.first("RvslInd").matches("true|1") ? "Reversal" : "",
                        isBatch() ? fields.joined(role(true) + "/Nm", ", ") : "",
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

    private String text(String date) {
        return String.join(",", date, description(), fields.first("Amt"), fields.first("CdtDbtInd"));
    }
}
