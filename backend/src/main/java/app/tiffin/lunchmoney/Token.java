package app.tiffin.lunchmoney;

import java.util.regex.Pattern;

/** An access token that is fit for a header. It does not print itself. */
record Token(String secret) {

    private static final Pattern VISIBLE_ASCII = Pattern.compile("[!-~]{1,1024}");
    private static final String WHERE = "on the Developers page of Lunch Money's settings";

    static final String MISSING = "There is no Lunch Money token yet. Create one " + WHERE
            + ", then enter it on Tiffin's page or set LUNCHMONEY_TOKEN.";
    static final String REFUSED = "Lunch Money refused the token. Create a new one " + WHERE
            + ", then enter it on Tiffin's page or set LUNCHMONEY_TOKEN.";

    Token {
        if (!VISIBLE_ASCII.matcher(secret).matches()) {
            throw new LunchMoneyException.TokenRefused("That is not a Lunch Money token: a token is one word of plain"
                    + " letters and digits. Copy it again " + WHERE + ".");
        }
    }

    @Override
    public String toString() {
        return "Token[hidden]";
    }
}
