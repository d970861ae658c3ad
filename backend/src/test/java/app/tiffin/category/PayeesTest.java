package app.tiffin.category;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayeesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SQ *CORNER BAKERY 0423 PORTLAND OR                                      | Corner Bakery
            SQ *CORNER BAKERY PORTLAND OR                                           | Corner Bakery
            TST* JOE'S PIZZA - HOBOKEN NJ                                           | Joe's Pizza
            PAYPAL *SPOTIFY 4029357733                                              | Spotify
            AT&T*BILL PAYMENT 800-555-0100 TX                                       | AT&T
            AT&T                                                                    | AT&T
            7-ELEVEN 34012 DALLAS TX                                                | 7-Eleven
            H&M 0412 LONDON GB                                                      | H&M
            BARNES & NOBLE #2280                                                    | Barnes & Noble
            FOREVER 21 SAN JOSE CA                                                  | Forever 21
            99 RANCH MARKET #12                                                     | 99 Ranch Market
            PURCHASE AUTHORIZED ON 03/14 HARBOR GROCERY SEATTLE WA S3860 CARD 1234  | Harbor Grocery
            CHECKCARD 0314 SHELL5744 SMALLTOWN TX                                   | Shell
            CARD PAYMENT TO PRET A MANGER ON 14-03-2026                             | Pret A Manger
            AMZN Mktp US*2K4LT0Y92                                                  | Amazon
            WWW.NETFLIX.COM 866-555-0100 CA                                         | Netflix
            APPLE.COM/BILL                                                          | Apple
            UBER *EATS HELP.UBER.COM                                                | Uber Eats
            CVS/PHARMACY #01234                                                     | CVS Pharmacy
            TRANSPORT FOR LONDON                                                    | Transport for London
            HARBOR COFFEE CO                                                        | Harbor Coffee Co
            LANTERN BOOKS        WEST FALLS   OH                                    | Lantern Books
            ACME CORP PAYROLL PPD ID: 1234567890                                    | Acme
            ZELLE PAYMENT TO JANE AUSTIN 18273645                                   | Jane Austin
            CHECK #1042                                                             | Check 1042
            REWE SAGT DANKE. 44312211//KOELN/DE                                     | REWE
            CB BOULANGERIE DU PONT 14/03                                            | Boulangerie du Pont
            Card transaction of 12.50 EUR issued by Lidl BERLIN                     | Lidl
            /TRTP/SEPA OVERBOEKING/IBAN/NL00BANK0123456789/NAME/J JANSEN/REMI/huur  | J Jansen
            NO NAME BAR                                                             | No Name Bar
            P.F.CHANG'S #9921                                                       | P.F. Chang's
            WWW.HOTELS.COM                                                          | Hotels.com
            CAFE 101                                                                | Cafe 101
            VISA PAYMENT                                                            | Visa Payment
            ORIG CO NAME:ACME TOOLS ORIG ID:1234567890                              | Acme Tools
            ORIG CO NAME:STRIPE ORIG ID:4270465600 DESC DATE: CO ENTRY DESCR:TRANSFER | Stripe
            ACME TOOLS DES:PAYROLL ID:1234  NAME: JANE DOE                          | Acme Tools
            ACME TOOLS DES:TRANSFER ID:A-771 INDN:JANE DOE CO ID:1234567890 CCD     | Acme Tools
            PAYPAL DES:INST XFER ID:NETFLIX INDN:JANE DOE CO ID:PAYPALSI77 WEB      | Netflix
            Online Banking transfer to CHK 5120 Confirmation# 847                   | Online Banking transfer to CHK
            Check 3108 Cashed                                                       | Check 3108 Cashed
            HARBOUR CAFE - Visa Purchase - Receipt 555666                           | Harbour Cafe
            NORTH FIBRE CA BPY                                                      | North Fibre
            LANTERN NOODLES WALNUT CREEKCA                                          | Lantern Noodles
            LANTERN NOODLES OTTER CREEKCA                                           | Lantern Noodles
            BLUE DOOR BOOKS SILVERTON OR                                            | Blue Door Books
            BELLA PIZZERIA                                                          | Bella Pizzeria
            BUFFALO WILD WIN                                                        | Buffalo Wild Wings
            M*A*C COSMETICS                                                         | MAC Cosmetics
            HUNGRY JACKS KALLANGUR                                                  | Hungry Jack's
            SHELL BEACH CAFE PISMO BEACH CA                                         | Shell Beach Cafe
            GOOGLE *Duolingo                                                        | Duolingo
            [PR]HARBOUR CAFE                                                        | Harbour Cafe
            POS-HARBOUR CAFE                                                        | Harbour Cafe
            CASH CONVERTERS LEEDS                                                   | Cash Converters
            ZELLE TO MARY ANN PRESTON                                               | Mary Ann Preston
            ONLINE TRANSFER TO SAVINGS 4471                                         | Online Transfer to Savings
            ATM WITHDRAWAL 001234 03/14 100 MAIN ST                                 | ATM Withdrawal
            CAR PAYMENT                                                             | Car Payment
            POS PURCHASE                                                            | POS Purchase
            123456                                                                  | 123456
            ***                                                                     | ***
            セブンイレブン 0412                                                      | セブンイレブン
            """)
    void theMerchantIsKeptAndTheRestGoes(String description, String payee) {
        assertThat(Payees.clean(description)).isEqualTo(payee);
        assertThat(Payees.key(description.toLowerCase(Locale.ROOT))).isEqualTo(Payees.key(payee));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Harbor Grocery     | HARBOR GROCERY #112 SEATTLE WA
            Costco             | COSTCO WHSE #0001
            Shell              | SHELL OIL 5744
            METRO FARE         | METRO FARE 0412 TAP
            Harbor Insurance   | HARBOR INSURANCE AUTOPAY
            Mint Mobile        | MINT MOBILE 800-555-0100
            Trader Joe's       | TRADER JOE S #552
            Amazon             | AMZN Mktp US*2K4LT0Y92
            Acme               | PAYROLL ACME CORP
            City Water         | CITY WATER UTILITY 0042
            Blue Bottle Coffee | SQ *BLUE BOTTLE COF
            """)
    void oneMerchantWrittenTwoWaysIsAlike(String one, String other) {
        assertThat(Payees.alike(one, other)).isTrue();
        assertThat(Payees.alike(other, one)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HARBOR GROCERY SEATTLE WA | LANTERN BOOKS SEATTLE WA
            Seattle                   | SEATTLE COFFEE WORKS
            SQ *CORNER BAKERY         | SQ *CORNER BARBER
            PayPal                    | PAYPAL *SPOTIFY
            Harbor Grocery            | Harbor Insurance
            Market                    | MARKET BASKET 12
            Star                      | STARBUCKS
            Shell                     | SHELLY BEACH CAFE
            CHECK 1042                | CHECK 1043
            ZELLE 8812 TO ANN LEE     | ZELLE 8812 TO BO PARK
            Transfer                  | TRANSFER TO SAVINGS
            TRANSFER 0412             | TRANSFER 0977
            PLATBA QR 4471 BILLA      | PLATBA QR 4471 LEKARNA
            NAKUP 4471 BILLA          | NAKUP 4471 LEKARNA
            ''                        | ''
            """)
    void aSharedTownProcessorOrCommonWordIsNotEnough(String one, String other) {
        assertThat(Payees.alike(one, other)).isFalse();
        assertThat(Payees.alike(other, one)).isFalse();
    }

    @Property(seed = "5", tries = 3000)
    void anyTextHasANameWithTheSameKey(@ForAll("bankTexts") String text) {
        assertThat(Payees.clean(text).isBlank()).isEqualTo(text.isBlank());
        assertThat(Payees.key(Payees.clean(text))).isEqualTo(Payees.key(text));
    }

    @Provide
    Arbitrary<String> bankTexts() {
        List<String> pieces = List.of(
                "SQ",
                "*",
                "#",
                " ",
                " ",
                " ",
                "  ",
                "POS",
                "0423",
                "03/14",
                "Café",
                "&",
                "-",
                ".",
                "/",
                ":",
                "PORTLAND",
                "OR",
                "WA",
                "LTD",
                "CHECK",
                "of",
                ".COM",
                "www.",
                "X9",
                "AT&T",
                "ß",
                "İ",
                "½",
                "🍔",
                "店",
                "14 MAR",
                "xxxx",
                "'");
        return Arbitraries.of(pieces).list().ofMaxSize(12).map(parts -> String.join("", parts));
    }
}
