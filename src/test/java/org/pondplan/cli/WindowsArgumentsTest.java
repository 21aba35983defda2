package org.pondplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
    @Test
    void lettersOutsideTheCodePageComeFromTheLaunchersLine() {
        assertThat(WindowsArguments.restored(
                        new String[] {"plan", "C:\\?? ??\\farm.yaml"}, "plan \"C:\\মাছ চাষ\\farm.yaml\""))
                .containsExactly("plan", "C:\\মাছ চাষ\\farm.yaml");
    }

    @Test
    void aLineThatDoesNotMatchIsIgnored() {
        String[] args = {"plan", "???.yaml"};
        assertThat(WindowsArguments.restored(args, "মাছ.yaml")).isEqualTo(args);
        assertThat(WindowsArguments.restored(args, null)).isEqualTo(args);
        assertThat(WindowsArguments.garbled(args)).isTrue();
    }
}
