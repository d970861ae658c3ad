package app.tiffin.statement.mt940;

import app.tiffin.statement.typed.EntryTexts;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.value.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the field {@code :86:} says. It is free text, or numbered parts ({@code 166?00…?20…?32…}), or coded ones
 * ({@code /NAME/…/REMI/…}).
 *
 * @param description part of the row's identity, so the way in which it is put together must never change
 * @param payee the other party, where the field marks it
 * @param kind the bank's word for the kind of transaction
 */
record SwiftDetails(String description, String payee, String message, String kind) {

    /** A line of this length was wrapped, perhaps within a word. Some banks count the tag into the first line. */
    private static final int FULL_LINE = 65;

    private static final int TAG_LENGTH = 4;

    /** Likewise for a numbered part. */
    private static final int FULL_PART = 27;

    private static final Pattern NUMBERED = Pattern.compile("\\s*(?:\\w{3,4})?([?>~<^])\\d\\d");
    private static final Pattern CODED = Pattern.compile("\\s*/[A-Z]{2,4}/");
    private static final Pattern CODE =
            Pattern.compile("/(NAME|REMI|CNTP|TRTP|IBAN|BIC|[EMPI]REF|MARF|CSID|RTRN|ORDP|BENM"
                    + "|ADDR|PURP|ULT[CDB]|ID|ISDT|ACCW|SVCL|OCMT|CHGS|EXCH)(?=/)");
    private static final Pattern SEPA_PURPOSE = Pattern.compile("SVWZ\\+(.*?)(?=[A-Z]{4}\\+|$)");

    static SwiftDetails of(List<String> lines) {
        String unbroken = String.join("", lines);
        Matcher numbered = NUMBERED.matcher(unbroken);
        if (numbered.lookingAt()) {
            return numbered(unbroken, numbered.start(1));
        }
        String text = unwrapped(lines);
        return CODED.matcher(unbroken).lookingAt() ? coded(text, unbroken) : new SwiftDetails(text, "", "", "");
    }

    private static String unwrapped(List<String> lines) {
        StringBuilder text = new StringBuilder();
        for (String line : lines) {
            boolean full = line.length() == FULL_LINE || (text.isEmpty() && line.length() == FULL_LINE - TAG_LENGTH);
            text.append(line).append(full ? "" : " ");
        }
        return Cells.tidy(text.toString());
    }

    /** Part 00 is the kind, 32 and 33 are the name, and 10, 30, 31, 34 and 38 hold numbers. The rest is the message. */
    private static SwiftDetails numbered(String text, int start) {
        List<String> kind = new ArrayList<>();
        List<String> name = new ArrayList<>();
        List<String> message = new ArrayList<>();
        for (int at = start; at < text.length(); ) {
            int next = nextPart(text, at);
            String part = text.substring(at + 3, next);
            switch (text.substring(at + 1, at + 3)) {
                case "00" -> kind.add(part);
                case "32", "33" -> name.add(part);
                case "10", "30", "31", "34", "38" -> {}
                default -> message.add(part);
            }
            at = next;
        }
        Matcher purpose = SEPA_PURPOSE.matcher(spaced(message));
        boolean hasPurpose = purpose.find();
        String shown = hasPurpose ? purpose.group(1).strip() : spaced(message);
        String payee =
                !glued(name).isEmpty() ? spaced(name) : hasPurpose ? shown : EntryTexts.description(glued(kind), shown);
        return new SwiftDetails(
                EntryTexts.description(glued(name).isEmpty() ? glued(kind) : glued(name), glued(message)),
                payee,
                shown,
                glued(kind));
    }

    private static String glued(List<String> parts) {
        return Cells.tidy(String.join("", parts));
    }

    /** Only a full part may end within a word. */
    private static String spaced(List<String> parts) {
        return glued(parts.stream()
                .map(part -> part.length() < FULL_PART ? part + " " : part)
                .toList());
    }

    private static int nextPart(String text, int part) {
        char separator = text.charAt(part);
        for (int at = text.indexOf(separator, part + 3);
                at >= 0 && at + 2 < text.length();
                at = text.indexOf(separator, at + 1)) {
            if (Character.isDigit(text.charAt(at + 1)) && Character.isDigit(text.charAt(at + 2))) {
                return at;
            }
        }
        return text.length();
    }

    private static SwiftDetails coded(String description, String text) {
        NamedFields parts = new NamedFields();
        List<MatchResult> codes = CODE.matcher(text).results().toList();
        for (int index = 0; index < codes.size(); index++) {
            int end = index + 1 < codes.size() ? codes.get(index + 1).start() : text.length();
            parts.add(codes.get(index).group(1), text.substring(codes.get(index).end(), end));
        }
        String payee = firstWords(parts.first("NAME"), 0);
        // The counterparty's name follows its account and its bank.
        payee = payee.isEmpty() ? firstWords(parts.first("CNTP"), 3) : payee;
        payee = payee.isEmpty() ? firstWords(parts.first("BENM", "ORDP"), 0) : payee;
        String message = parts.first("REMI").replaceAll("^/(USTD//|STRD/\\w*/)?|/+$", "");
        return new SwiftDetails(
                description, payee, message.isEmpty() ? description : message, firstWords(parts.first("TRTP"), 0));
    }

    private static String firstWords(String part, int skipped) {
        return Stream.of(part.split("/", -1))
                .skip(skipped)
                .map(String::strip)
                .filter(piece -> !Cells.isNumbering(piece))
                .findFirst()
                .orElse("");
    }
}
