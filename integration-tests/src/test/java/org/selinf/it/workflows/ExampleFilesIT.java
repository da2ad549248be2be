package org.selinf.it.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.selinf.it.harness.Archives;

/** The examples in the checkout are what the generator writes. Needs no KNIME. */
class ExampleFilesIT {
    @ParameterizedTest
    @EnumSource
    void isUpToDate(Example example) throws IOException {
        Map<String, byte[]> stored = Archives.read(example.file());
        Map<String, byte[]> generated = Archives.read(example.archive());

        String advice = " is stale: generate the examples as test-workflows/README.md says";
        assertThat(stored.keySet()).as(example + advice).isEqualTo(generated.keySet());
        generated.forEach((name, content) -> assertThat(Arrays.equals(stored.get(name), content))
                .as(name + advice)
                .isTrue());
    }
}
