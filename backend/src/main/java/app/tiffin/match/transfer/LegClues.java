package app.tiffin.match.transfer;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.AccountType;
import app.tiffin.category.FeeClause;
import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.MerchantKinds;
import app.tiffin.category.payee.Descriptor;
import app.tiffin.category.payee.DescriptorWords;
import app.tiffin.match.transfer.LegText.TransferWordKind;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one leg says of itself, worked out once so that it can be compared often. */
final class LegClues {

    private static final int DIGITS_IN_A_REFERENCE = 5;
    private static final Concept LOANS = Concept.named("loans");
    private static final double LIKE_A_LOAN = 0.8;

    final AccountRef account;
    final boolean onCardOrLoan;
    final boolean onLoan;
    final boolean invested;
    final boolean filedAsTransfer;
    final boolean saysTransfer;
    final boolean saysPayment;
    final boolean saysCardPayment;
    final boolean viaPersonService;

    /** The words that are neither a bank's vocabulary nor the name of one of the user's accounts. */
    final Set<String> names;

    final boolean namesSomeone;

    /** The user's other accounts that it names. */
    final Set<AccountRef> namedAccounts = new HashSet<>();

    /** Those, and the ones whose name or bank it has for any reason. */
    final Set<AccountRef> mentionedAccounts;

    /** The user's wallets among them. */
    final Set<AccountRef> wallets;

    /** Whether it is known for a lender's. */
    final boolean repaysLoan;

    final Set<String> references;

    /** Whether it is plainly money spent or earned, and so no leg of a transfer. */
    final boolean isTrade;

    /** Equal for the legs of one account that differ in their numbers alone. */
    final String wording;

    LegClues(Leg leg, OwnAccounts own) {
        LegText text = LegText.of(FeeClause.removedFrom(leg.text(), leg.amount()));
        LegText notes = LegText.of(requireNonNullElse(leg.notes(), ""));
        Leg.Filed filed = leg.filed();
        account = leg.account().ref();
        onCardOrLoan = leg.account().owed();
        onLoan = leg.account().type() == AccountType.LOAN;
        invested = leg.account().type() == AccountType.INVESTMENT;
        mentionedAccounts = own.mentionedIn(text, account);
        wallets = mentionedAccounts.stream().filter(own::isWallet).collect(toSet());
        filedAsTransfer = filed == Leg.Filed.AS_TRANSFER;
        saysTransfer = text.has(TransferWordKind.TRANSFER) || notes.has(TransferWordKind.TRANSFER);
        saysCardPayment = text.has(TransferWordKind.CARD_PAYMENT);
        saysPayment = saysCardPayment || text.has(TransferWordKind.PAYMENT);
        viaPersonService = text.has(TransferWordKind.PERSON);

        // "Costco" names the Costco Visa in a payment, and the shop anywhere else.
        boolean moves = saysTransfer || saysPayment || filedAsTransfer || own.isWholeName(text.words());
        names = text.names().stream()
                .filter(name -> !(moves && own.haveWord(name)))
                .collect(toSet());
        // One unknown word beside "transfer" is more often the bank's jargon than a name.
        namesSomeone = !names.isEmpty() && (!moves || names.size() > 1 || text.pointsAtName());
        noteNamedAccounts(text, notes, moves, own);
        references = Stream.concat(
                        Stream.concat(text.words().stream(), notes.words().stream())
                                .filter(word -> isReference(word, leg.date())),
                        Stream.ofNullable(leg.bankId())
                                .filter(id -> id.length() > DIGITS_IN_A_REFERENCE && (filedAsTransfer || saysTransfer)))
                .collect(toSet());
        Concept kind = kindOfMerchant(leg);
        repaysLoan = isALenders(kind);
        isTrade = !filedAsTransfer
                && (saysTrade(text) || isPurchaseOrRefund(filed, moves) || isKnownMerchant(kind, text));
        wording = account + " "
                + text.words().stream().filter(word -> !LegText.hasDigit(word)).toList();
    }

    /**
     * Words such as "tax" or "rent" do not always mean spending: an account may be called "Tax", and a transfer to it
     * may be "for rent".
     */
    private boolean saysTrade(LegText text) {
        return text.has(TransferWordKind.TRADE) && !(saysTransfer && !namedAccounts.isEmpty());
    }

    private boolean isPurchaseOrRefund(Leg.Filed filed, boolean moves) {
        return !moves && (filed == Leg.Filed.OTHERWISE || (onCardOrLoan && !names.isEmpty()));
    }

    private void noteNamedAccounts(LegText text, LegText notes, boolean moves, OwnAccounts own) {
        if (moves || (names.isEmpty() && text.has(TransferWordKind.DIRECTION))) {
            namedAccounts.addAll(own.namedIn(text.words()));
            namedAccounts.addAll(notes.has(TransferWordKind.TRANSFER) ? own.namedIn(notes.words()) : Set.of());
            namedAccounts.remove(account);
        }
    }

    private @Nullable Concept kindOfMerchant(Leg leg) {
        return names.isEmpty()
                ? null
                : MerchantKinds.of(
                                DescriptorWords.of(Descriptor.of(leg.text())),
                                leg.amount().signum() > 0)
                        .likeliest();
    }

    private static boolean isALenders(@Nullable Concept kind) {
        return kind != null && (kind.equals(LOANS) || kind.fitIn(LOANS) >= LIKE_A_LOAN);
    }

    /** Many a surname is also a brand or a trade. */
    private boolean isKnownMerchant(@Nullable Concept kind, LegText text) {
        return kind != null && kind.flow() != Concept.Flow.EITHER && namedAccounts.isEmpty() && !text.initialled();
    }

    /** A long number, unless it is the month's date written without separators. */
    private static boolean isReference(String word, LocalDate day) {
        long digits = word.chars().filter(Character::isDigit).count();
        boolean date = (digits == 6 || digits == 8)
                && word.contains(twoDigits(day.getYear()))
                && word.contains(twoDigits(day.getMonthValue()));
        return digits >= DIGITS_IN_A_REFERENCE
                && !date
                && word.chars().distinct().count() > 2;
    }

    private static String twoDigits(int number) {
        return Integer.toString(100 + number % 100).substring(1);
    }
}
