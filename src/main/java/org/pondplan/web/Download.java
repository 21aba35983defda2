package org.pondplan.web;

import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** A file for the browser to save, made when it is asked for. The name has only letters, digits, hyphens and a dot. */
record Download(String name, Supplier<byte[]> content) {
    static Download text(String name, String text) {
        return new Download(name, () -> text.getBytes(StandardCharsets.UTF_8));
    }
}
