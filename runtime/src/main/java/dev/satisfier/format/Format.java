package dev.satisfier.format;

import dev.satisfier.internal.value.TextRules;
import java.net.URI;
import java.net.URL;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Well-known forms of text.
 *
 * <p>Each test is a linear scan of the whole text. It trims nothing, ignores the locale and never
 * touches the network.
 */
public enum Format {
  /**
   * An RFC 5321 mailbox of at most 254 bytes, 64 of them before the {@code @}. Letters of any
   * script are allowed, and a domain name needs a dot.
   */
  EMAIL,
  /** A {@link #URI} whose scheme is http or https, with a host and no port above 65535. */
  URL,
  /** An RFC 3986 URI of any scheme. A relative reference is not one. */
  URI,
  /** Hexadecimal digits in groups of 8-4-4-4-12, in either case and of any version. */
  UUID,
  /** An RFC 1123 host name of at most 253 characters, with no final dot. */
  HOSTNAME,
  /** Four numbers from 0 to 255 between dots, with no leading zeros. */
  IPV4,
  /** An RFC 4291 address, with no brackets, zone or prefix length. */
  IPV6,
  /** An {@link #IPV4} or {@link #IPV6} address. */
  IP,
  /** An RFC 3339 date that exists, such as {@code 2024-02-29}. */
  DATE,
  /** An RFC 3339 time with seconds and an offset, such as {@code 08:30:00Z}. */
  TIME,
  /** A {@link #DATE}, {@code T} and a {@link #TIME}. */
  DATE_TIME,
  /** RFC 4648 Base64 in the standard alphabet, padded and on one line. It may be empty. */
  BASE64,
  /** One RFC 8259 JSON value of any kind and depth. */
  JSON,
  /** One or more ASCII digits. */
  DIGITS,
  /** Text with no upper-case or title-case letter. It need not have any letter. */
  LOWERCASE,
  /** Text with no lower-case or title-case letter. It need not have any letter. */
  UPPERCASE;

  /**
   * Returns whether the whole of {@code text} has this format.
   *
   * @param text the text to scan; null has no format
   * @return whether it has this format
   */
  public boolean test(@Nullable CharSequence text) {
    if (text == null) {
      return false;
    }
    // Small enough to inline, so that the commonest format costs no dispatch.
    return this == EMAIL ? EmailScanner.isEmail(text) : scan(text);
  }

  // A switch, or a body for each constant, would be more classes to load at start-up.
  private boolean scan(CharSequence text) {
    int end = text.length();
    if (this == URL) return UriScanner.isUrl(text);
    if (this == URI) return UriScanner.isUri(text);
    if (this == UUID) return TextRules.isUuid(text);
    if (this == HOSTNAME) return HostScanner.isHostname(text);
    if (this == IPV4) return HostScanner.isIpv4(text, 0, end);
    if (this == IPV6) return HostScanner.isIpv6(text, 0, end);
    if (this == IP) return HostScanner.isIpv4(text, 0, end) || HostScanner.isIpv6(text, 0, end);
    if (this == DATE) return TimeScanner.isDate(text);
    if (this == TIME) return TimeScanner.isTime(text, 0);
    if (this == DATE_TIME) return TimeScanner.isDateTime(text);
    if (this == BASE64) return AlphabetScanner.isBase64(text);
    if (this == JSON) return JsonScanner.isJson(text);
    if (this == DIGITS) return AlphabetScanner.isDigits(text);
    if (this == LOWERCASE) return AlphabetScanner.isLowerCase(text);
    if (this == UPPERCASE) return AlphabetScanner.isUpperCase(text);
    throw new AssertionError(this);
  }
}
