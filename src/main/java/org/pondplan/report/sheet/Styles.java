package org.pondplan.report.sheet;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pondplan.language.Language;

/** One workbook's cell styles, each made once. */
final class Styles {
    private record Key(Format format, Look look, boolean right, boolean ruled, boolean quoted) {}

    private final XSSFWorkbook workbook;
    private final String currency;
    private final Language language;
    private final Map<Key, XSSFCellStyle> styles = new HashMap<>();
    private final Map<Look, XSSFFont> fonts = new EnumMap<>(Look.class);

    Styles(XSSFWorkbook workbook, String currency, Language language) {
        this.language = language;
        this.workbook = workbook;
        this.currency = currency;
    }

    XSSFCellStyle of(Entry entry, boolean ruled) {
        // The quote prefix keeps "=1+1" text even after the user edits the cell.
        boolean quoted =
                entry.content() instanceof String text && !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0;
        return styles.computeIfAbsent(
                new Key(entry.format(), entry.look(), entry.right(), ruled, quoted), this::create);
    }

    static byte[] rgb(int colour) {
        return new byte[] {(byte) (colour >> 16), (byte) (colour >> 8), (byte) colour};
    }

    private XSSFCellStyle create(Key key) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(fonts.computeIfAbsent(key.look(), this::font));
        style.setDataFormat(workbook.createDataFormat().getFormat(key.format().pattern(currency, language)));
        style.setAlignment(key.right() ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        style.setIndention((short) (key.ruled() && !key.right() ? 1 : 0));
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setWrapText(true);
        style.setQuotePrefixed(key.quoted());
        if (key.look().fill >= 0) {
            style.setFillForegroundColor(new XSSFColor(rgb(key.look().fill)));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (key.look() == Look.BOX || key.look() == Look.BOX_HEADING) {
            style.setAlignment(HorizontalAlignment.CENTER);
            style.setIndention((short) 0);
            style.setBorderTop(BorderStyle.THIN);
            style.setBorderBottom(BorderStyle.THIN);
            style.setBorderLeft(BorderStyle.THIN);
            style.setBorderRight(BorderStyle.THIN);
        } else if (key.ruled()) {
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(new XSSFColor(rgb(0xD9DEE3)));
        }
        return style;
    }

    private XSSFFont font(Look look) {
        XSSFFont font = workbook.createFont();
        font.setFontName("Calibri");
        font.setFontHeightInPoints((short) look.points);
        font.setBold(look.bold);
        font.setColor(new XSSFColor(rgb(look.colour)));
        return font;
    }
}
