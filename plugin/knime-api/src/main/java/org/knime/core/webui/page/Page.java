package org.knime.core.webui.page;

import java.util.function.Supplier;

public class Page {
    private Page() {}

    public interface StringSupplier extends Supplier<String> {}

    public interface RequireFromFileOrString {
        default RequireRelativePath fromString(StringSupplier content) {
            throw new UnsupportedOperationException();
        }
    }

    public interface RequireRelativePath {
        Page relativePath(String path);
    }
}
