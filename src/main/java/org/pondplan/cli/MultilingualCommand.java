package org.pondplan.cli;

import org.pondplan.language.Language;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** A command that can answer in another language than English. */
abstract class MultilingualCommand implements Runnable {
    @Option(
            names = "--lang",
            paramLabel = "CODE",
            converter = Code.class,
            description = "The language of the advice, messages and workbook, such as fr (default: en).")
    Language language = Language.ENGLISH;

    static Language languageOf(CommandSpec command) {
        return command.userObject() instanceof MultilingualCommand own ? own.language : Language.ENGLISH;
    }

    static final class Code implements CommandLine.ITypeConverter<Language> {
        @Override
        public Language convert(String code) {
            return Language.of(code)
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "it must be " + Language.codes() + ", not '" + code + "'"));
        }
    }
}
