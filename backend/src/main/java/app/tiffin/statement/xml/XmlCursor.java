package app.tiffin.statement.xml;

import app.tiffin.statement.FileLimits;
import app.tiffin.statement.UnreadableStatementException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/** Walks through a document's elements by their local names. It refuses a DTD, and deep nesting. */
public final class XmlCursor {

    private final XmlText source;
    private final XMLStreamReader xml;
    private int depth;

    private XmlCursor(Reader text) throws XMLStreamException {
        source = new XmlText(text);
        InputFactoryImpl factory = new InputFactoryImpl();
        // A lazy parser reports damage from whichever method happens to meet it, and unchecked.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        xml = factory.createXMLStreamReader(source);
    }

    /**
     * Reads a whole document, as {@link #descend} reads an element.
     *
     * @throws UnreadableStatementException if it is not well formed, or is past a limit
     */
    public static void read(Reader text, BiConsumer<XmlCursor, String> visitor) {
        try (text) {
            XmlCursor cursor = new XmlCursor(text);
            for (int event = cursor.next(); event != XMLStreamConstants.END_DOCUMENT; event = cursor.next()) {
                if (event == XMLStreamConstants.START_ELEMENT) {
                    visitor.accept(cursor, cursor.xml.getLocalName());
                }
            }
        } catch (XMLStreamException | IOException failure) {
            throw damaged(1);
        }
    }

    /** Visits the elements within the current one, at any depth, but for those within one that the visitor reads. */
    public void descend(Consumer<String> visitor) {
        int own = depth;
        while (depth >= own) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                visitor.accept(xml.getLocalName());
            }
        }
    }

    public void skip() {
        descend(name -> {});
    }

    /** The current element's attribute, or nothing. */
    public String attribute(String name) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(name)) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    /** An attribute that is a count or a position. */
    public int count(String name, int otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : count(value);
    }

    /** A count or a position, as the document writes it. */
    public int count(String value) {
        try {
            int count = Integer.parseInt(value.strip());
            if (count < 0) {
                throw damaged(line());
            }
            return count;
        } catch (NumberFormatException notANumber) {
            throw damaged(line());
        }
    }

    /** Reads all the text within the current element. */
    public String text() {
        return text(Set.of(), Set.of());
    }

    /** The same, less the text of the {@code ignored} elements, and with a space for each {@code spaced} one. */
    public String text(Set<String> ignored, Set<String> spaced) {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT && ignored.contains(xml.getLocalName())) {
                skip();
            } else if (event == XMLStreamConstants.START_ELEMENT && spaced.contains(xml.getLocalName())) {
                text.append(' ');
            } else {
                append(event, text);
            }
        }
        return text.toString();
    }

    /** Reads the current element, giving the text of all within it by path, such as {@code Amt} and {@code Amt@Ccy}. */
    public void flatten(BiConsumer<String, String> field) {
        flatten("", field);
    }

    private void flatten(String path, BiConsumer<String, String> field) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            field.accept(path + "@" + xml.getAttributeLocalName(at), xml.getAttributeValue(at));
        }
        StringBuilder text = new StringBuilder();
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                flatten(path.isEmpty() ? xml.getLocalName() : path + "/" + xml.getLocalName(), field);
                text.setLength(0);
            } else {
                append(event, text);
            }
        }
        field.accept(path, text.toString());
    }

    public int line() {
        return xml.getLocation().getLineNumber();
    }

    private void append(int event, StringBuilder text) {
        if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
            if (text.length() + xml.getTextLength() > FileLimits.FIELD_LENGTH) {
                throw FileLimits.fieldTooLong(line());
            }
            text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        }
    }

    private int next() {
        int event;
        try {
            source.startToken();
            event = xml.next();
        } catch (XMLStreamException failure) {
            int line = failure.getLocation() == null
                    ? line()
                    : failure.getLocation().getLineNumber();
            throw source.isPastLimit() ? FileLimits.fieldTooLong(line) : damaged(line);
        }
        if (event == XMLStreamConstants.DTD) {
            throw FileLimits.documentType();
        }
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > FileLimits.NESTING) {
            throw FileLimits.nestedTooDeep();
        }
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        return event;
    }

    private static UnreadableStatementException damaged(int line) {
        return new UnreadableStatementException(
                "The file is damaged or cut off, at line " + line + " of its XML. Download it again.");
    }
}
