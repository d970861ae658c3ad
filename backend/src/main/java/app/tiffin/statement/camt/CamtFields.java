package app.tiffin.statement.camt;

import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.xml.XmlCursor;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the fields of an element, and the amount that entries and balances share. */
final class CamtFields {

    private static final Pattern AMOUNT = Pattern.compile("\\+?(\\d{1,18}(\\.\\d{0,12})?|\\.\\d{1,12})");

    private CamtFields() {}

    /** The paths leave out the two levels that only later versions have. */
    static NamedFields read(XmlCursor xml) {
        NamedFields fields = new NamedFields();
        xml.flatten((path, value) -> fields.add(path.replace("NtryDtls/", "").replace("/Pty/", "/"), value));
        return fields;
    }

    /** The indicator says which way the money went, in a reversal too. Null if either part cannot be read. */
    static @Nullable BigDecimal signedAmount(NamedFields fields) {
        String direction = fields.first("CdtDbtInd");
        boolean out = direction.equals("DBIT");
        String written = fields.first("Amt").replace(',', '.');
        String digits = out && written.startsWith("-") ? written.substring(1) : written;
        if (!AMOUNT.matcher(digits).matches() || !(out || direction.equals("CRDT"))) {
            return null;
        }
        return out ? new BigDecimal(digits).negate() : new BigDecimal(digits);
    }
}
