package dev.satisfier.json;

/** Looks for the end of one part of an input, in bytes of UTF-8 that come a few at a time. */
interface PartEnd {
  int NOT_YET = -1;

  /** A line ends before its line break. */
  PartEnd OF_LINE =
      (bytes, from, to) -> {
        for (int i = from; i < to; i++) {
          if (bytes[i] == '\n' || bytes[i] == '\r') {
            return i;
          }
        }
        return NOT_YET;
      };

  /** Takes the bytes that follow those of the last call, and returns the index after the part. */
  int find(byte[] bytes, int from, int to);
}
