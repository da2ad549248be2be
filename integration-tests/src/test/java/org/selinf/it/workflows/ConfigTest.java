package org.selinf.it.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class ConfigTest {
    @Test
    void refusesToSetAnUnknownKeyOrAnotherType() {
        Config config = Config.of("seed", 1L);

        assertThatIllegalArgumentException().isThrownBy(() -> config.set("sed", 2L));
        assertThatIllegalArgumentException().isThrownBy(() -> config.set("seed", 2));
        assertThatIllegalArgumentException().isThrownBy(() -> config.with("seed", 2L));
        assertThat(config.set("seed", 2L).toXml("file")).contains("key=\"seed\" type=\"xlong\" value=\"2\"");
    }

    @Test
    void escapesMarkupAndControlCharacters() {
        assertThat(Config.of("a<b", "\"5%\" &\n%%").toXml("file"))
                .contains("key=\"a&lt;b\" type=\"xstring\" value=\"&quot;5%&quot; &amp;%%00010%%00037%\"");
    }
}
