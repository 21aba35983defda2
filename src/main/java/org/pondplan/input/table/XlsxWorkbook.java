package org.pondplan.input.table;

import static org.pondplan.language.Text.say;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.pondplan.farm.check.BadInputException;
import org.pondplan.input.Source;
import org.pondplan.input.text.Place;
import org.xml.sax.SAXException;

/** Reads an xlsx workbook a row at a time. */
final class XlsxWorkbook {

    private XlsxWorkbook() {}

    static List<Sheet> read(Source source) {
        // Given bytes, POI unzips every part into memory; given a file, it streams.
        Path copy = temporaryCopy(source);
        try {
            checkUnzippedSize(source.name(), copy);
            OPCPackage workbook = OPCPackage.open(copy.toFile(), PackageAccess.READ);
            try {
                return sheets(source.name(), workbook);
            } finally {
                workbook.revert();
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | OpenXML4JException | SAXException | XMLStreamException | RuntimeException e) {
            throw Place.wholeFile(source.name())
                    .refusal(
                            say("this is not an xlsx workbook that can be read. It may be damaged or of"
                                    + " another kind, such as ods; save it again as xlsx or CSV"),
                            e);
        } finally {
            discard(copy);
        }
    }

    private static Path temporaryCopy(Source source) {
        try {
            Path copy = Files.createTempFile("pondplan", ".xlsx");
            try {
                return Files.write(copy, source.bytes());
            } catch (IOException e) {
                discard(copy);
                throw e;
            }
        } catch (IOException e) {
            throw Place.wholeFile(source.name())
                    .refusal(say("the workbook cannot be opened, as the temporary folder is full or read-only"), e);
        }
    }

    private static void discard(Path copy) {
        if (!copy.toFile().delete()) {
            copy.toFile().deleteOnExit();
        }
    }

    /** Counts the bytes as they come, since the sizes that an archive declares may be wrong. */
    private static void checkUnzippedSize(String file, Path copy) throws IOException {
        Allowance allowance = new Allowance(file);
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        try (ZipFile zip = new ZipFile(copy.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                long before = total;
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        allowance.require(megabytes(total), SizeLimit.UNZIPPED_MEGABYTES);
                    }
                }
                if (name.endsWith("sharedstrings.xml")) {
                    allowance.require(megabytes(total - before), SizeLimit.TEXT_MEGABYTES);
                } else if (name.endsWith("styles.xml")) {
                    allowance.require(megabytes(total - before), SizeLimit.STYLES_MEGABYTES);
                }
            }
        }
    }

    private static long megabytes(long bytes) {
        return (bytes + Source.MEGABYTE - 1) / Source.MEGABYTE;
    }

    private static List<Sheet> sheets(String file, OPCPackage workbook)
            throws IOException, OpenXML4JException, SAXException, XMLStreamException {
        XSSFReader reader = new XSSFReader(workbook);
        XlsxRows rows = new XlsxRows(
                new ReadOnlySharedStringsTable(workbook, false),
                reader.getStylesTable(),
                countsFrom1904(reader),
                new Allowance(file));
        List<Sheet> sheets = new ArrayList<>();
        XSSFReader.SheetIterator parts = reader.getSheetIterator();
        while (parts.hasNext()) {
            try (InputStream in = parts.next()) {
                sheets.add(new Sheet(file, parts.getSheetName(), Sheet.NO_DELIMITER, rows.read(xml(in))));
            }
        }
        return sheets;
    }

    private static boolean countsFrom1904(XSSFReader reader)
            throws IOException, OpenXML4JException, XMLStreamException {
        try (InputStream in = reader.getWorkbookData()) {
            XMLStreamReader xml = xml(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals("workbookPr")) {
                    String flag = xml.getAttributeValue(null, "date1904");
                    return "1".equals(flag) || "true".equals(flag);
                }
            }
            return false;
        }
    }

    private static XMLStreamReader xml(InputStream in) throws XMLStreamException {
        return XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
    }
}
