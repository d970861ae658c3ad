package app.tiffin.category.payee;

import app.tiffin.category.lists.ListFile;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Kinds of single words in a bank's text, each asked about in its folded form. */
enum WordKind {
    /** How money moved, not to whom: transfer, payment, Zelle. */
    BANKING,
    /** A banking word that is in no merchant's name, so a name starts after it or ends before it: purchase, BPY. */
    PAYMENT,
    /** A banking word for money sent to or from a person, whose name is never shortened: Zelle, virement. */
    TRANSFER,
    /** A banking word for something that has no other party: ATM, fee. */
    EVENT,
    /** What people call their own accounts and debts: savings, loan. */
    OWN_ACCOUNT,
    /** After a bank's words, it points at the other party: to, from. */
    PREPOSITION,
    /** A word that ends many businesses' names and names no trade: works, palace. */
    BUSINESS,
    /** A bank's short code that is noise at the end of a name, and may be a word elsewhere. */
    SUFFIX,
    /** The first of a town's two words: fort, west. */
    TOWN_START,
    /** The last of a town's two words: creek, springs. */
    TOWN_END,
    /** A trade or an adjective that many merchants share. */
    GENERIC,
    /** What the same merchant is written with and without: the, store, whse. */
    FILLER,
    LEGAL_FORM,
    PROCESSOR,
    /** A word whose number is its whole identity: Check 1042, Cafe 101. */
    NUMBERED,
    /** A word that is left hanging when the number after it goes. */
    NUMBER_LABEL,
    /** Stays in lower case inside a name, and ties the next word to it. */
    CONNECTIVE,
    /** The code of a state, province or country. */
    REGION,
    /** A region's code that is a word too. */
    DOUBTFUL_REGION,
    MONTH,
    TOP_LEVEL_DOMAIN;

    private static final Map<String, Set<WordKind>> KINDS_BY_WORD = new HashMap<>();

    static {
        ListFile.read(
                "payee/words.txt",
                (kind, word) -> KINDS_BY_WORD
                        .computeIfAbsent(word, none -> EnumSet.noneOf(WordKind.class))
                        .add(valueOf(kind)));
    }

    boolean has(String folded) {
        Set<WordKind> kinds = KINDS_BY_WORD.get(folded);
        return kinds != null
                && (kinds.contains(this) || (this == BANKING && (kinds.contains(PAYMENT) || kinds.contains(EVENT))));
    }

    boolean has(Word word) {
        return has(word.folded());
    }
}
