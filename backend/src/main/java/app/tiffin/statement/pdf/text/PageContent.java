package app.tiffin.statement.pdf.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Follows the operators that place a page's text, and no others. PDFBox's own engine would bring in its colours and
 * pictures, and AWT with them.
 */
final class PageContent {

    private static final int MOST_OPERANDS = 6;
    private static final int DEEPEST_FORM = 12;
    private static final int MOST_SAVED_STATES = 10_000;

    private final Map<COSDictionary, Typeface> typefaces;
    private final PdfAllowance allowance;
    private final PageWords words = new PageWords();
    private final Typesetter typesetter = new Typesetter(words);
    private final Deque<TextState> saved = new ArrayDeque<>();
    private TextState textState = new TextState();
    private int depth;

    private PageContent(Map<COSDictionary, Typeface> typefaces, PdfAllowance allowance) {
        this.typefaces = typefaces;
        this.allowance = allowance;
    }

    static List<PlacedWord> words(COSDictionary page, Map<COSDictionary, Typeface> typefaces, PdfAllowance allowance)
            throws IOException {
        PageContent content = new PageContent(typefaces, allowance);
        if (page.containsKey(COSName.CONTENTS)) {
            COSBase resources = PDPageTree.getInheritableAttribute(page, COSName.RESOURCES);
            content.follow(
                    page.getDictionaryObject(COSName.CONTENTS),
                    resources instanceof COSDictionary dictionary ? dictionary : new COSDictionary());
        }
        return content.words.upright();
    }

    private void follow(@Nullable COSBase streams, COSDictionary resources) throws IOException {
        PDFStreamParser parser = new PDFStreamParser(unpacked(streams));
        List<COSBase> operands = new ArrayList<>();
        for (Object token = parser.parseNextToken(); token != null; token = parser.parseNextToken()) {
            if (token instanceof Operator operator) {
                apply(operator.getName(), operands, resources);
                operands.clear();
            } else if (operands.size() < MOST_OPERANDS) {
                operands.add((COSBase) token);
            }
        }
    }

    private byte[] unpacked(@Nullable COSBase streams) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int at = 0; at < (streams instanceof COSArray array ? array.size() : 1); at++) {
            if (!((streams instanceof COSArray array ? array.getObject(at) : streams) instanceof COSStream stream)) {
                throw PdfRefusals.damaged();
            }
            try (InputStream in = stream.createInputStream()) {
                allowance.spendBytes(in.transferTo(all));
            }
            all.write('\n');
            if (all.size() > PdfAllowance.STREAM_BYTES) {
                throw PdfRefusals.tooLarge();
            }
        }
        return all.toByteArray();
    }

    private void apply(String operator, List<COSBase> operands, COSDictionary resources) throws IOException {
        switch (operator) {
            case "q" -> save();
            case "Q" -> textState = saved.isEmpty() ? textState : saved.pop();
            case "cm" -> textState.transform = matrix(operands).multiply(textState.transform);
            case "Do" -> drawForm(named(resources, COSName.XOBJECT, operands), resources);
            case "BT" -> typesetter.startAt(new Matrix());
            case "Tm" -> typesetter.startAt(matrix(operands));
            case "Td" -> typesetter.nextLine(number(operands, 0), number(operands, 1));
            case "TD" -> {
                textState.leading = -number(operands, 1);
                apply("Td", operands, resources);
            }
            case "T*" -> typesetter.nextLine(0, -textState.leading);
            case "Tf" -> chooseFont(named(resources, COSName.FONT, operands), number(operands, 1));
            case "Tc" -> textState.letterSpacing = number(operands, 0);
            case "Tw" -> textState.wordSpacing = number(operands, 0);
            case "Tz" -> textState.stretch = number(operands, 0) / 100;
            case "TL" -> textState.leading = number(operands, 0);
            case "Ts" -> textState.rise = number(operands, 0);
            case "Tj", "TJ" -> show(operands);
            case "'" -> {
                typesetter.nextLine(0, -textState.leading);
                show(operands);
            }
            case "\"" -> {
                textState.wordSpacing = number(operands, 0);
                textState.letterSpacing = number(operands, 1);
                apply("'", operands, resources);
            }
            default -> {}
        }
    }

    private void save() {
        if (saved.size() == MOST_SAVED_STATES) {
            throw PdfRefusals.tooLarge();
        }
        saved.push(textState.copy());
    }

    private void chooseFont(@Nullable COSDictionary font, float size) throws IOException {
        if (font == null) {
            throw PdfRefusals.damaged();
        }
        if (!typefaces.containsKey(font)) {
            allowance.requireTime();
            typefaces.put(font, new Typeface(font));
        }
        textState.typeface = typefaces.get(font);
        textState.fontSize = size;
    }

    private void show(List<COSBase> operands) throws IOException {
        COSBase last = operands.isEmpty() ? new COSArray() : operands.get(operands.size() - 1);
        for (COSBase part : last instanceof COSArray array ? array : List.of(last)) {
            if (part instanceof COSString string) {
                byte[] codes = string.getBytes();
                allowance.spendLetters(codes.length);
                typesetter.show(codes, textState);
            } else if (part instanceof COSNumber gap) {
                typesetter.moveBack(gap.floatValue(), textState);
            }
        }
    }

    private void drawForm(@Nullable COSDictionary form, COSDictionary outer) throws IOException {
        if (form == null || !COSName.FORM.equals(form.getCOSName(COSName.SUBTYPE))) {
            return;
        }
        if (++depth > DEEPEST_FORM) {
            throw PdfRefusals.damaged();
        }
        TextState before = textState.copy();
        textState.transform =
                Matrix.createMatrix(form.getDictionaryObject(COSName.MATRIX)).multiply(textState.transform);
        COSDictionary own = form.getCOSDictionary(COSName.RESOURCES);
        follow(form, own == null ? outer : own);
        textState = before;
        depth--;
    }

    private static @Nullable COSDictionary named(COSDictionary resources, COSName kind, List<COSBase> operands) {
        COSDictionary all = resources.getCOSDictionary(kind);
        return all != null && !operands.isEmpty() && operands.get(0) instanceof COSName name
                ? all.getCOSDictionary(name)
                : null;
    }

    private static Matrix matrix(List<COSBase> operands) {
        return Matrix.createMatrix(new COSArray(operands));
    }

    private static float number(List<COSBase> operands, int index) {
        return index < operands.size() && operands.get(index) instanceof COSNumber number ? number.floatValue() : 0;
    }
}
