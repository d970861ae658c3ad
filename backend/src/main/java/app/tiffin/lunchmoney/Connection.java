package app.tiffin.lunchmoney;

/** Gives the budget of the token now in force, or throws {@link LunchMoneyException.TokenRefused} if there is none. */
public interface Connection {

    /** For a person who is waiting: these requests go ahead of queued work. */
    LunchMoney foreground();

    /** For the queue. */
    LunchMoney background();
}
