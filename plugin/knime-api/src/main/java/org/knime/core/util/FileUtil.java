package org.knime.core.util;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;

public final class FileUtil {
    private FileUtil() {}

    public static File getWorkflowTempDir() {
        throw new UnsupportedOperationException();
    }

    public static URL toURL(String location) throws MalformedURLException {
        throw new UnsupportedOperationException();
    }

    public static InputStream openStreamWithTimeout(URL url) throws IOException {
        throw new UnsupportedOperationException();
    }
}
