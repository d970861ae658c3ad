package app.tiffin.category.payee;

import app.tiffin.category.lists.LookupKey;
import app.tiffin.category.payee.Phrases.Phrase;
import app.tiffin.category.payee.Word.Separation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bank's text in three parts: what the bank put first, the merchant's name, and the codes and places after it. */
public final class Descriptor {

    private static final Phrases ALIASES = new Phrases("payee/aliases.txt");
    private static final String[] NUMBERS_THAT_ARE_NAMES = ALIASES.firstWordsThatAreNumbers();
    private static final int MOST_PASSES = 12;

    private final String text;
    private final List<Word> allWords;
    private final int nameStart;
    private final NameField field;

    /** The name field without its town and what the bank left hanging. */
    private final List<Word> nameAndBranch;

    private final List<Word> name;

    /** How many of the field's words the name stands for. */
    private final int nameLength;

    /** A known merchant's own spelling of the name. */
    private final @Nullable String spelling;

    private Descriptor(String text, Boilerplate learned) {
        this.text = text;
        this.allWords = Word.split(text);
        this.nameStart = LeadIns.end(allWords, learned);
        this.field = new NameField(allWords, nameStart, learned);
        this.nameAndBranch = tidied(field.words());
        Chain chain = field.words().isEmpty() ? null : chain();
        this.spelling = chain == null ? null : chain.spelling();
        this.nameLength = chain == null ? nameAndBranch.size() : chain.length();
        this.name = chain == null ? nameAndBranch : Word.split(chain.spelling());
    }

    public static Descriptor of(String text) {
        return of(text, Boilerplate.NONE);
    }

    public static Descriptor of(String text, Boilerplate learned) {
        return new Descriptor(text, learned);
    }

    /** Whether the number between these positions is a merchant's name, as 711 is. */
    public static boolean isName(String text, int start, int end) {
        for (String name : NUMBERS_THAT_ARE_NAMES) {
            if (name.length() == end - start && text.startsWith(name, start)) {
                return true;
            }
        }
        return false;
    }

    /** The name as people would write it; the whole text where it has no name in it. */
    public String displayName() {
        if (spelling != null) {
            return spelling;
        }
        return name.isEmpty() ? text.strip() : NameSpelling.write(name);
    }

    /** Cleans the name again until it stays the same, so that a text and its display name get one key. */
    Descriptor settled() {
        Descriptor settled = this;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            String shown = settled.displayName();
            if (shown.equals(settled.text)) {
                break;
            }
            settled = of(shown);
        }
        return settled;
    }

    List<Word> leadIn() {
        return allWords.subList(0, nameStart);
    }

    /** All that follows the name, with the words that tidying took off it. */
    List<Word> afterName() {
        return allWords.subList(Math.min(field.end(), nameStart + nameLength), allWords.size());
    }

    List<Word> name() {
        return name;
    }

    List<Word> afterLeadIn() {
        return allWords.subList(nameStart, allWords.size());
    }

    List<Word> nameField() {
        return field.words();
    }

    /** What may tell two rows with one name apart: the branch, and all that follows the name field. */
    List<Word> details() {
        List<Word> details = new ArrayList<>(
                nameAndBranch.subList(Math.min(nameLength, nameAndBranch.size()), nameAndBranch.size()));
        details.addAll(allWords.subList(field.end(), allWords.size()));
        return details;
    }

    /** Its references and card numbers, without its dates. */
    List<String> numbers() {
        return allWords.stream()
                .filter(word -> word.digits() > 0 && !Codes.isDate(word))
                .map(Word::folded)
                .toList();
    }

    /** Whether a word can tell one merchant from another. */
    static boolean isDistinctive(Word word) {
        return !(isBanking(word) || WordKind.GENERIC.has(word) || WordKind.FILLER.has(word));
    }

    static boolean isBanking(Word word) {
        return WordKind.BANKING.has(word) || WordKind.CONNECTIVE.has(word) || WordKind.PROCESSOR.has(word);
    }

    /** The known merchant that the whole name stands for, with or without a branch after it. */
    private @Nullable Chain chain() {
        List<Word> words = field.words();
        Phrase alias = ALIASES.at(words, 0);
        if (alias != null) {
            return new Chain(alias.heading(), alias.words().size());
        }
        Chain chain = Chain.startOf(words);
        if (chain == null) {
            return null;
        }
        if (chain.length() >= nameAndBranch.size()) {
            boolean wasCutOff = !LookupKey.of(chain.spelling()).equals(Word.joined(words.subList(0, chain.length())));
            return wasCutOff || isFromABank() || chain.spelling().equals(text) ? chain : null;
        }
        return isFromABank() && !isTransfer() && isBranchAfter(chain) ? chain : null;
    }

    /**
     * Whether the words after a chain's name are only a branch. They are not in Shell Beach Cafe, Costco Fuel or Dell
     * Meyer.
     */
    private boolean isBranchAfter(Chain chain) {
        Word next = field.words().get(chain.length());
        boolean mayBeAPerson = allWords.size() == 2 && !Trades.isBusinessWord(next) && next.gap() != Separation.STAR;
        return !mayBeAPerson
                && Trades.end(nameAndBranch) <= chain.length()
                && !Places.isTied(field.words(), chain.length())
                && !WordKind.BUSINESS.has(next);
    }

    /** A bare name in mixed case may have been typed by a person, so it is neither shortened nor respelled. */
    private boolean isFromABank() {
        return nameAndBranch.size() < allWords.size()
                || text.chars().noneMatch(Character::isLowerCase)
                || text.chars().noneMatch(Character::isUpperCase);
    }

    private boolean isTransfer() {
        return nameStart > 0 && leadIn().stream().anyMatch(WordKind.TRANSFER::has);
    }

    private List<Word> tidied(List<Word> words) {
        boolean repeatsFirstWord = words.size() > 1
                && words.get(1).gap() == Separation.STAR
                && words.get(1).folded().startsWith(words.get(0).folded());
        List<Word> kept = withoutHangingWords(repeatsFirstWord ? words.subList(1, words.size()) : words);
        List<Word> placeless = kept.isEmpty() || isTransfer() ? kept : Places.withoutTrailingPlace(kept);
        int size = placeless.size();
        boolean branchNumber =
                size > 2 && size < kept.size() && Word.last(placeless).letters() == 0;
        return withoutHangingWords(branchNumber ? placeless.subList(0, size - 1) : placeless);
    }

    private List<Word> withoutHangingWords(List<Word> words) {
        int end = words.size();
        while (end > 1 && isLeftHanging(words.get(end - 1)) && !isBanking(words.get(end - 2))) {
            end--;
        }
        return words.subList(0, end);
    }

    private boolean isLeftHanging(Word last) {
        return WordKind.LEGAL_FORM.has(last)
                || (WordKind.SUFFIX.has(last) && last.text().chars().noneMatch(Character::isLowerCase))
                || (field.end() < allWords.size() && WordKind.NUMBER_LABEL.has(last));
    }
}
