package app.tiffin.statement.xlsx;

import app.tiffin.statement.sheet.CellFormat;
import app.tiffin.statement.sheet.Workbook;
import app.tiffin.statement.xml.XmlCursor;
import app.tiffin.statement.zip.Archive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the parts that all sheets share, and then each visible sheet. */
public final class XlsxReader {

    public static final String WORKBOOK = "xl/workbook.xml";

    /** What a link or a number format costs in memory, counted in letters. */
    private static final int ENTRY_SIZE = 200;

    /** A link from one part to another. Its type is a URL that ends in what the target holds. */
    private record PartLink(String type, String target) {}

    private final Archive archive;
    private final Workbook workbook = new Workbook();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();

    private XlsxReader(Archive archive) {
        this.archive = archive;
    }

    public static Workbook read(Archive archive) {
        return new XlsxReader(archive).read();
    }

    private Workbook read() {
        Map<String, PartLink> links = links();
        for (PartLink link : links.values().stream().distinct().toList()) {
            if (link.type().endsWith("/sharedStrings") && archive.has(link.target())) {
                readStrings(link.target());
            } else if (link.type().endsWith("/styles") && archive.has(link.target())) {
                readStyles(link.target());
            }
        }
        // Keyed by part, so that none is unpacked twice.
        Map<String, String> sheetNames = new LinkedHashMap<>();
        XmlCursor.read(archive.text(WORKBOOK), (xml, name) -> {
            if (name.equals("workbookPr") && Set.of("1", "true").contains(xml.attribute("date1904"))) {
                workbook.countDaysFrom1904();
            }
            PartLink link = name.equals("sheet") ? links.get(xml.attribute("id")) : null;
            if (link != null && !Set.of("hidden", "veryHidden").contains(xml.attribute("state"))) {
                sheetNames.putIfAbsent(link.target(), xml.attribute("name"));
            }
        });
        sheetNames.forEach(
                (part, name) -> new XlsxSheet(workbook.addSheet(name), strings, styles).read(archive.text(part)));
        return workbook;
    }

    private Map<String, PartLink> links() {
        Map<String, PartLink> links = new HashMap<>();
        XmlCursor.read(archive.text("xl/_rels/workbook.xml.rels"), (xml, name) -> {
            if (name.equals("Relationship")) {
                String target = xml.attribute("Target").toLowerCase(Locale.ROOT);
                workbook.grow(ENTRY_SIZE);
                links.put(
                        xml.attribute("Id"),
                        new PartLink(xml.attribute("Type"), target.startsWith("/") ? target : "/xl/" + target));
            }
        });
        return links;
    }

    private void readStrings(String part) {
        XmlCursor.read(archive.text(part), (xml, name) -> {
            if (name.equals("si")) {
                String text = XlsxSheet.richText(xml);
                workbook.grow(text.length() + (long) Integer.BYTES);
                strings.add(text);
            }
        });
    }

    private void readStyles(String part) {
        Map<Integer, String> codes = new HashMap<>();
        XmlCursor.read(archive.text(part), (xml, name) -> {
            if (name.equals("numFmt")) {
                workbook.grow(ENTRY_SIZE);
                codes.putIfAbsent(xml.count("numFmtId", 0), xml.attribute("formatCode"));
            } else if (name.equals("cellXfs")) {
                xml.descend(style -> {
                    int id = xml.count("numFmtId", 0);
                    workbook.grow(Long.BYTES);
                    styles.add(CellFormat.of(id, codes.get(id)));
                    xml.skip();
                });
            }
        });
    }
}
