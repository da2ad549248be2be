package org.selinf.engine.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that was written against release 41804d5 still compiles and links. */
class PublicApiTest {
    public interface Released {
        List<String> names(int count);
    }

    public interface WithADefault {
        List<String> names(int count);

        default void more() {}
    }

    public interface Renamed {
        List<String> labels(int count);
    }

    public interface OtherParameter {
        List<String> names(long count);
    }

    public interface OtherElements {
        List<Integer> names(int count);
    }

    public interface Throwing {
        List<String> names(int count) throws IOException;
    }

    public interface MoreToImplement {
        List<String> names(int count);

        void more();
    }

    @Test
    void keepsEveryPromiseOfTheRelease() throws IOException {
        List<String> released = Files.readAllLines(Path.of("src", "test", "resources", "api", "41804d5.txt"));
        Set<String> kept = ApiListing.ofEngine();
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !kept.contains(line)))
                .as("promises of the release that this build breaks")
                .isEmpty();
    }

    @Test
    void allowsAnAddition() {
        assertThat(ApiListing.promises(WithADefault.class)).containsAll(ApiListing.promises(Released.class));
    }

    @ParameterizedTest
    @ValueSource(
            classes = {Renamed.class, OtherParameter.class, OtherElements.class, Throwing.class, MoreToImplement.class})
    void noticesABreak(Class<?> changed) {
        assertThat(ApiListing.promises(changed).containsAll(ApiListing.promises(Released.class)))
                .isFalse();
    }
}
