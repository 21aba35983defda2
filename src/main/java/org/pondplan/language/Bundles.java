package org.pondplan.language;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The translations: for each language but English, a folder of YAML files that map English phrases to its own. */
public final class Bundles {
    /** The phrases of the browser's scripts, which are sent to it whole. */
    public static final String PAGE = "page";

    static final List<String> NAMES = List.of("advice", "workbook", "input", "jobs", PAGE);

    private static final Map<Language, Map<String, String>> MERGED = new ConcurrentHashMap<>();

    private Bundles() {}

    public static Map<String, String> read(Language language, String name) {
        if (language == Language.ENGLISH) {
            return Map.of();
        }
        String path = language.code() + "/" + name + ".yaml";
        try (InputStream in = Objects.requireNonNull(Bundles.class.getResourceAsStream(path), path)) {
            return new YAMLMapper().readValue(in, new TypeReference<LinkedHashMap<String, String>>() {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every phrase that the Java code says. */
    static Map<String, String> all(Language language) {
        return MERGED.computeIfAbsent(language, key -> {
            Map<String, String> all = new HashMap<>();
            NAMES.stream().filter(name -> !name.equals(PAGE)).forEach(name -> all.putAll(read(key, name)));
            return all;
        });
    }
}
