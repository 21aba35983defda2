package org.pondplan.cli;

import org.pondplan.language.Language;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command that can answer in another language than English. */
abstract class Speaking implements Runnable {
    @Option(
            names = "--lang",
            paramLabel = "en|fr",
            converter = Code.class,
            description = "The language of the advice, messages and workbook (default: en).")
    private Language language = Language.ENGLISH;

    abstract void answer();

    @Override
    public final void run() {
        language.during(() -> {
            answer();
            return language;
        });
    }

    static final class Code implements CommandLine.ITypeConverter<Language> {
        @Override
        public Language convert(String code) {
            return Language.of(code)
                    .orElseThrow(
                            () -> new CommandLine.TypeConversionException("it must be en or fr, not '" + code + "'"));
        }
    }
}
