package app.tiffin.lunchmoney;

/** A call did not succeed. The message is for the user, and holds no token. */
public abstract sealed class LunchMoneyException extends RuntimeException {

    private LunchMoneyException(String message) {
        super(message);
    }

    /** There is no token, or Lunch Money refused it. Trying again with the same one will not help. */
    public static final class TokenRefused extends LunchMoneyException {
        public TokenRefused(String message) {
            super(message);
        }
    }

    /** Lunch Money is out of reach, or Tiffin is stopping. Call again: the gate keeps the pace. */
    public static final class Unavailable extends LunchMoneyException {
        public Unavailable(String message) {
            super(message);
        }
    }

    /** Lunch Money understood the request and said no. The message carries its reason. */
    public static final class Refused extends LunchMoneyException {
        public Refused(String message) {
            super(message);
        }
    }
}
