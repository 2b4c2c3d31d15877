package dev.elmfix.syntax;

/** A range of UTF-16 offsets in a text; the end is exclusive. */
public record Span(int start, int end) {
  /** The empty span at an offset. */
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  /** What lies between two spans. */
  public static Span between(Span first, Span second) {
    return new Span(/* start= */ first.end, /* end= */ second.start);
  }

  /** From the start of this span to the end of a later one. */
  public Span through(Span last) {
    return new Span(start, last.end);
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  public int length() {
    return end - start;
  }
}
