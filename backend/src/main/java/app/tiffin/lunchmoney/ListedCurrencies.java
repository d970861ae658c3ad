package app.tiffin.lunchmoney;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The currencies that Lunch Money takes. It has no route that lists them, and it lacks some of ISO 4217's. */
public final class ListedCurrencies {

    static final Set<String> CODES = Set.of("""
            aed afn all amd ang aoa ars aud awg azn bam bbd bdt bgn bhd bif bmd bnd bob brl bsd btc btn bwp byn
            bzd cad cdf chf clf clp cny cop crc cuc cup cve czk djf dkk dop dzd egp ern etb eth eur fjd fkp gbp
            gel ggp ghs gip gmd gnf gtq gyd hkd hnl hrk htg huf idr ils imp inr iqd irr isk jep jmd jod jpy kes
            kgs khr kmf kpw krw kwd kyd kzt lak lbp lkr lrd lsl ltl lvl lyd mad mdl mga mkd mmk mnt mop mro mur
            mvr mwk mxn myr mzn nad ngn nio nok npr nzd omr pab pen pgk php pkr pln pyg qar ron rsd rub rwf sar
            sbd scr sdg sek sgd shp sll sos srd std svc syp szl thb tjs tmt tnd top try ttd twd tzs uah ugx usd
            uyu uzs vef ves vnd vuv wst xaf xag xau xcd xof xpf yer zar zmw zwl
            """.strip().split("\\s+"));

    private ListedCurrencies() {}

    /** Why a row in this currency cannot be sent, if so. An account's own currency is taken, even if it is newly listed. */
    public static Optional<String> problemWith(String currency, String accountCurrency) {
        return CODES.contains(currency.toLowerCase(Locale.ROOT)) || currency.equalsIgnoreCase(accountCurrency)
                ? Optional.empty()
                : Optional.of("Lunch Money does not list the currency " + currency.toUpperCase(Locale.ROOT)
                        + ". Enter this row there by hand, in one that it does.");
    }
}
