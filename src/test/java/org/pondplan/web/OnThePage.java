package org.pondplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.pondplan.report.Workbooks;

/** A server and a browser for a class of tests. Each test starts from the empty page. */
abstract class OnThePage {
    @TempDir
    static Path downloads;

    static Browser page;
    private static Server server;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        server = new Server(0, 2);
    }

    @BeforeEach
    void open() throws IOException {
        if (page == null) {
            page = new Browser(downloads);
        }
        page.openEmpty(server.address());
    }

    @AfterEach
    void noScriptFailed() {
        if (page != null) {
            assertThat(page.scriptErrors()).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        server.close();
        if (page != null) {
            page.close();
            page = null;
        }
    }

    static XSSFWorkbook workbook(Path file) throws IOException {
        return Workbooks.open(Files.readAllBytes(file));
    }
}
