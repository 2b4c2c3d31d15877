package dev.elmfix.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * A file as text. A UTF-8 byte-order mark stays in the content, so that edits keep it.
 *
 * @param fault why the file cannot be analysed or edited; the content is then a best guess
 */
public record FileText(String content, Optional<String> fault) {
  /** How the fault of a file starts when not even a guess at its content is possible. */
  public static final String UNREADABLE = "The file cannot be read: ";

  /** The fault of a file of which git holds only a pointer. */
  public static final String IN_LFS =
      UNREADABLE + "it is stored in Git LFS, and only its pointer is here.";

  private static final String LFS_POINTER = "version https://git-lfs.github.com/spec/";
  private static final int MAX_BYTES = 50 << 20;

  /** Enough of an oversized file to hold its imports. */
  private static final int SAMPLE_BYTES = 1 << 20;

  public static FileText of(String content) {
    return new FileText(content, Optional.empty());
  }

  /** Reads and decodes a file of a known size. */
  public static FileText read(InputStream in, long size) throws IOException {
    if (size > MAX_BYTES) {
      return faulty(
          new String(in.readNBytes(SAMPLE_BYTES), UTF_8),
          "The file is larger than 50 MB, which is elm-fix's limit.");
    }
    byte[] bytes = new byte[(int) size];
    int length = in.readNBytes(bytes, 0, bytes.length);
    return decode(length == bytes.length ? bytes : Arrays.copyOf(bytes, length));
  }

  /** How many bytes {@link #read} takes from a file of a size. */
  public static long bytesRead(long size) {
    return size > MAX_BYTES ? SAMPLE_BYTES : size;
  }

  public static FileText decode(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & 0xFE) == 0xFE)) {
      boolean bigEndian = bytes[0] == 0 || bytes[0] == (byte) 0xFE;
      String guess =
          new String(bytes, bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
      return faulty(
          guess.replace("\0", ""),
          "The file is in UTF-16 or UTF-32, but Elm reads only UTF-8. Save it as UTF-8.");
    }
    String content = new String(bytes, UTF_8);
    if (content.startsWith(LFS_POINTER)) {
      return faulty(content, IN_LFS);
    }
    if (content.indexOf('\uFFFD') < 0 || Arrays.equals(content.getBytes(UTF_8), bytes)) {
      return of(content);
    }
    long line =
        1 + content.chars().limit(content.indexOf('\uFFFD')).filter(unit -> unit == '\n').count();
    return faulty(
        new String(bytes, StandardCharsets.ISO_8859_1),
        "Line "
            + line
            + " is not valid UTF-8; the file may be in Latin-1 or Windows-1252. Save it as UTF-8.");
  }

  static FileText faulty(String guess, String fault) {
    return new FileText(guess, Optional.of(fault));
  }
}
