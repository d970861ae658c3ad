package app.tiffin.statement.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** XLS files as Apache POI writes them, which our own reader is held against. */
final class PoiFiles {

    private PoiFiles() {}

    static byte[] xls(List<Payment> payments, Random random) {
        boolean from1904 = random.nextBoolean();
        return workbook(book -> {
            ((DateWindow1904Record) book.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                    .setWindowing((short) (from1904 ? 1 : 0));
            // Unused texts before the table's own push those across the ends of records.
            book.createSheet("Notes")
                    .createRow(0)
                    .createCell(0)
                    .setCellValue("é東".substring(0, random.nextInt(1, 3)).repeat(random.nextInt(1, 9_000)));
            HSSFCellStyle day = book.createCellStyle();
            day.setDataFormat(
                    book.createDataFormat().getFormat(TextFiles.oneOf(random, "m/d/yy", "dd\\.mm\\.yyyy hh:mm")));
            HSSFSheet sheet = book.createSheet("Transactions");
            List<String> header = List.of("Date", "Description", "Amount");
            HSSFRow first = sheet.createRow(0);
            header.forEach(name -> first.createCell(header.indexOf(name)).setCellValue(name));
            for (Payment payment : payments) {
                HSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
                row.createCell(0).setCellValue(payment.serial(from1904) + random.nextInt(24) / 24.0);
                row.getCell(0).setCellStyle(day);
                row.createCell(1);
                row.createCell(2);
                if (random.nextInt(4) == 0) {
                    row.getCell(1).setCellFormula("Notes!A1");
                    row.getCell(2).setCellFormula("1+1");
                }
                row.getCell(1).setCellValue(payment.text());
                row.getCell(2).setCellValue(SheetFiles.noisy(payment, random));
            }
        });
    }

    static byte[] workbook(Consumer<HSSFWorkbook> filler) {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            filler.accept(book);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            book.write(file);
            return file.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
