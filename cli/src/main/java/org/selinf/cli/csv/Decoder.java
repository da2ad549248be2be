package org.selinf.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * The characters of a file, then a line that holds only {@link #END}.
 *
 * <p>Where UTF-8 is only assumed, a byte that is not UTF-8 is read as Windows-1252. That needs no pass over the file to
 * find its encoding, and reads a file that was edited in both.
 */
final class Decoder extends Reader {
    /** Not a character of any text. A quoted cell that ends in it was never closed. */
    static final char END = '\uffff';

    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final boolean assumed;
    private final Runnable onWindowsByte;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private long bytesRead;
    private boolean drained;
    private boolean ended;
    private boolean metWindowsByte;

    Decoder(InputStream in, Encoding encoding, Runnable onWindowsByte) {
        this.in = in;
        this.decoder = encoding.charset().newDecoder();
        this.assumed = encoding.assumed();
        this.onWindowsByte = onWindowsByte;
    }

    long bytesRead() {
        return bytesRead;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, drained);
        while (result.isError() && assumed && chars.hasRemaining()) {
            chars.put(windowsCharacter(bytes.get()));
            result = decoder.decode(bytes, chars, drained);
        }
        // What precedes a fault is handed over first, so that the fault is reported on its own line.
        if (chars.position() == 0) {
            if (result.isError()) {
                result.throwException();
            } else if (drained) {
                chars.put('\n').put(END);
                ended = true;
            } else {
                fetch();
            }
        }
        chars.flip();
    }

    private void fetch() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + count).flip();
        bytesRead += count;
        drained = count == 0;
    }

    /** The five bytes that the code page leaves undefined keep their own value, so different texts stay different. */
    private char windowsCharacter(byte value) {
        if (!metWindowsByte) {
            metWindowsByte = true;
            onWindowsByte.run();
        }
        char c = new String(new byte[] {value}, Charset.forName("windows-1252")).charAt(0);
        return c == '\ufffd' ? (char) (value & 0xff) : c;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
