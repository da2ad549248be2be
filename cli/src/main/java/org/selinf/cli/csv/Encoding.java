package org.selinf.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selinf.engine.run.InputException;

/**
 * How the bytes of a file become characters.
 *
 * @param markLength the bytes of its byte-order mark
 * @param assumed true if neither the file nor the user says what the encoding is
 */
record Encoding(Charset charset, int markLength, boolean assumed) {
    /** UTF-32LE comes first, since its mark begins with that of UTF-16LE. */
    private static final List<String> MARKED = List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

    private static final Map<String, String> NOT_TEXT = Map.of(
            "PK\3\4", "a workbook, a selection model or another zip archive. Give a table saved as CSV",
            "\u00d0\u00cf\u0011\u00e0", "an Excel workbook. Save the sheet as CSV",
            "\u001f\u008b", "compressed twice with gzip. Unpack it first",
            "PAR1\u0015", "a Parquet file. Export it as CSV",
            "%PDF-", "a PDF document. Give a table saved as CSV");

    /** A byte-order mark overrules the user's choice, which is then certainly wrong or says the same. */
    static Encoding of(byte[] start, Optional<Charset> given, String name) {
        String bytes = new String(start, ISO_8859_1);
        for (String candidate : MARKED) {
            Charset charset = Charset.forName(candidate);
            String mark = new String("\ufeff".getBytes(charset), ISO_8859_1);
            if (bytes.startsWith(mark)) {
                return new Encoding(charset, mark.length(), false);
            }
        }
        NOT_TEXT.forEach((signature, what) -> {
            if (bytes.startsWith(signature)) {
                throw new InputException(name + " is not CSV: it is " + what + ".");
            }
        });
        return given.or(() -> unmarkedUtf16(start))
                .map(charset -> new Encoding(charset, 0, false))
                .orElse(new Encoding(UTF_8, 0, true));
    }

    /** The five bytes that Windows-1252 leaves undefined keep their own value, so different texts stay different. */
    static char windowsCharacter(byte value) {
        char c = new String(new byte[] {value}, Charset.forName("windows-1252")).charAt(0);
        return c == '\ufffd' ? (char) (value & 0xff) : c;
    }

    /** In UTF-16, one byte of every digit and delimiter is zero, and always the same one. */
    private static Optional<Charset> unmarkedUtf16(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= start.length / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }
}
