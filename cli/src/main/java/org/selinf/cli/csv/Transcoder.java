package org.selinf.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Text in any encoding, as UTF-8. What is invalid stays invalid, so that it is a fault only in a cell that is read. */
final class Transcoder extends InputStream {
    private static final int BUFFER = 1 << 16;
    private static final byte NEVER_UTF_8 = (byte) 0xff;

    private final InputStream in;
    private final Encoding encoding;
    private final CharsetDecoder decoder;
    private final Runnable onWindowsByte;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER);
    private ByteBuffer ready = ByteBuffer.allocate(0);
    private boolean drained;

    Transcoder(InputStream in, Encoding encoding, Runnable onWindowsByte) {
        this.in = in;
        this.encoding = encoding;
        this.decoder = encoding.charset().newDecoder();
        this.onWindowsByte = onWindowsByte;
    }

    @Override
    public int read() throws IOException {
        return fill() ? ready.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, ready.remaining());
        ready.get(target, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        while (!ready.hasRemaining()) {
            CoderResult result = decoder.decode(bytes, chars.clear(), drained);
            if (chars.position() > 0) {
                ready = ByteBuffer.wrap(chars.flip().toString().getBytes(UTF_8));
            } else if (result.isError()) {
                ready = ByteBuffer.wrap(replace(result.length()));
            } else if (drained) {
                return false;
            } else {
                bytes.compact();
                int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
                drained = count < 0;
                bytes.position(bytes.position() + Math.max(0, count)).flip();
            }
        }
        return true;
    }

    private byte[] replace(int length) {
        if (encoding.assumed()) {
            onWindowsByte.run();
            return String.valueOf(Encoding.windowsCharacter(bytes.get())).getBytes(UTF_8);
        }
        // Half a surrogate pair is reported with the character after it, which may be a delimiter.
        int skipped = encoding.charset().name().contains("UTF-16") ? Math.min(2, length) : length;
        bytes.position(bytes.position() + skipped);
        return new byte[] {NEVER_UTF_8};
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
