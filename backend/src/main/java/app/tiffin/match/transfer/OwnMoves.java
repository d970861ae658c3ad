package app.tiffin.match.transfer;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountType;
import app.tiffin.category.ByWording;
import app.tiffin.category.FeeClause;
import app.tiffin.match.transfer.LegText.TransferWordKind;
import app.tiffin.statement.Row;
import app.tiffin.statement.value.Currencies;
import app.tiffin.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from one row alone that it moves the user's own money, whether or not the budget has its other leg. */
public final class OwnMoves {

    private final OwnAccounts accounts;
    private final List<String> owner;

    /** The lines of rows that the next or the last row takes back on the same day. */
    private final Set<Integer> mirrored = new HashSet<>();

    /** For all but a text's numbers, which are those of any text with its wording. */
    private final ByWording<LegText> texts = new ByWording<>(LegText::of);

    public OwnMoves(List<Account> accounts, String owner, List<Row> rows) {
        this.accounts = new OwnAccounts(accounts, List.of());
        this.owner = Words.of(owner);
        for (int at = 1; at < rows.size(); at++) {
            Row one = rows.get(at - 1);
            Row next = rows.get(at);
            if (one.date().equals(next.date())
                    && one.amount().add(next.amount()).signum() == 0) {
                mirrored.addAll(List.of(one.line(), next.line()));
            }
        }
    }

    /** Why the row is surely one. That outranks what its payee suggests. */
    public Optional<String> reasonFor(Row row, @Nullable Account account) {
        AccountType kind = account == null ? AccountType.CASH : account.type();
        boolean moneyIn = row.amount().signum() > 0;
        if (row.trade()) {
            return Optional.of("Securities were bought or sold");
        }
        if ((kind == AccountType.LOAN && moneyIn)
                || row.parts().stream().anyMatch(part -> part.kind().isOfALoan())) {
            return Optional.of("A payment to your loan");
        }
        LegText text = textOf(row);
        if (text.has(TransferWordKind.ADJUSTMENT)) {
            return Optional.of("It only adjusts the balance");
        }
        if (kind.isOwed()) {
            return Optional.empty();
        }
        LegText type = texts.read(requireNonNullElse(row.type(), ""));
        return text.has(TransferWordKind.TRADE) || type.has(TransferWordKind.TRADE)
                ? Optional.empty()
                : reasonInWords(row, account, text, type);
    }

    private Optional<String> reasonInWords(Row row, @Nullable Account account, LegText text, LegText type) {
        boolean moneyIn = row.amount().signum() > 0;
        Predicate<TransferWordKind> says = kind -> text.has(kind) || type.has(kind);
        if (Stream.of(text, type)
                .anyMatch(each ->
                        each.has(TransferWordKind.CONVERSION) && namesOf(each).isEmpty())) {
            return Optional.of("A conversion between your currencies");
        }
        if (isOwner(text)) {
            return Optional.of("It is " + (moneyIn ? "from" : "to") + " your own name");
        }
        boolean namesNobody = namesOf(text).isEmpty();
        if (moneyIn && namesNobody && says.test(TransferWordKind.TOP_UP)) {
            return Optional.of("A top-up");
        }
        if (account == null) {
            return Optional.empty();
        }
        if (fundsWallet(row, text, accounts.isWallet(account.ref()))) {
            return Optional.of("Between your wallet and your bank or card");
        }
        boolean moves = says.test(TransferWordKind.TRANSFER) || (namesNobody && text.has(TransferWordKind.DEPOSIT));
        return Optional.of("Between your investments and your bank")
                .filter(reason -> account.type() == AccountType.INVESTMENT && moves);
    }

    /** Why it reads like one, for a row that nothing else gives a category. */
    public Optional<String> likelyReasonFor(Row row, @Nullable Account account) {
        LegText text = textOf(row);
        if (text.has(TransferWordKind.TRADE)
                || text.has(TransferWordKind.PERSON)
                || !namesOf(text).stream().allMatch(accounts::haveWord)) {
            return Optional.empty();
        }
        boolean onCard = account != null && account.type() == AccountType.CREDIT;
        boolean pays = text.has(TransferWordKind.PAYMENT) || text.has(TransferWordKind.CARD_PAYMENT);
        boolean toCard = text.has(TransferWordKind.CARD_PAYMENT)
                || text.has(TransferWordKind.CARD_ISSUER)
                || text.pointsAt(TransferWordKind.CARD);
        if (pays && (onCard ? row.amount().signum() > 0 : row.amount().signum() < 0 && toCard)) {
            return Optional.of("It reads as a payment to your card");
        }
        boolean moves = (text.has(TransferWordKind.TRANSFER) && text.has(TransferWordKind.ACCOUNT))
                || text.pointsAt(TransferWordKind.ACCOUNT);
        return moves ? Optional.of("It reads as a move between your accounts") : Optional.empty();
    }

    /** Whether it is with somebody else, though it reads like a transfer. It must not vanish from the totals on a guess. */
    public boolean isWithAnother(Row row, @Nullable Account account) {
        LegText text = LegText.of(row.description());
        boolean namesOwnAccount = !accounts.namedIn(text.words()).isEmpty();
        if (text.has(TransferWordKind.CARD_PAYMENT) || (namesOwnAccount && !text.has(TransferWordKind.PROVIDER))) {
            return false;
        }
        boolean addressed = text.pointsAtName() && !text.names().stream().allMatch(accounts::haveWord);
        return (text.has(TransferWordKind.PERSON) || addressed)
                ? (!namesOwnAccount || text.initialled())
                : paysAStranger(row, account, text);
    }

    private boolean paysAStranger(Row row, @Nullable Account account, LegText text) {
        LegText party = textOf(row);
        long strangers = namesOf(party).stream()
                .filter(name -> !accounts.haveWord(name) && !owner.contains(name))
                .count();
        if (party.has(TransferWordKind.TRANSFER)
                || party.has(TransferWordKind.ACCOUNT)
                || party.has(TransferWordKind.CARD_ISSUER)) {
            return false;
        }
        boolean chargedToACard = account != null
                && account.type() == AccountType.CREDIT
                && row.amount().signum() < 0;
        // A bank's name may be a part of somebody else's, or the app that they sent it from.
        boolean paid = text.has(TransferWordKind.PROVIDER)
                || texts.read(requireNonNullElse(row.type(), "")).has(TransferWordKind.PAYMENT);
        return chargedToACard ? strangers > 0 : paid && strangers > 1;
    }

    /** A wallet lists what funded a purchase beside it, with no party. */
    private boolean fundsWallet(Row row, LegText text, boolean inWallet) {
        boolean ofABank = text.has(TransferWordKind.BANK) || text.has(TransferWordKind.CARD_PAYMENT);
        if (mirrored.contains(row.line())
                && (inWallet || ofABank)
                && requireNonNullElse(row.name(), row.description()).equals(row.type())) {
            return true;
        }
        return inWallet
                && namesOf(text).isEmpty()
                && !text.has(TransferWordKind.PAYMENT)
                && (ofABank || text.has(TransferWordKind.TRANSFER) || text.has(TransferWordKind.DEPOSIT));
    }

    /** The surname, with the first name or its initial, and no other name. */
    private boolean isOwner(LegText text) {
        return owner.size() > 1
                && text.names().contains(owner.get(owner.size() - 1))
                && (text.words().contains(owner.get(0))
                        || text.words().contains(owner.get(0).substring(0, 1)))
                && owner.containsAll(namesOf(text));
    }

    private static List<String> namesOf(LegText text) {
        return text.names().stream()
                .filter(name -> name.length() != 3 || Currencies.code(name) == null)
                .toList();
    }

    private LegText textOf(Row row) {
        return texts.read(FeeClause.removedFrom(requireNonNullElse(row.name(), row.description()), row.amount()));
    }
}
