package dev.satisfier.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormatRulesTest {
  @ParameterizedTest
  @EnumSource
  void nullHasNoFormat(Format format) {
    assertThat(format.test(null)).isFalse();
  }

  @Test
  void emptyTextIsOnlyBase64AndOfEitherCase() {
    assertThat(Format.values())
        .filteredOn(format -> format.test(""))
        .containsExactly(Format.BASE64, Format.LOWERCASE, Format.UPPERCASE);
  }

  @Test
  void anEmailHasAtomsOrAQuotedStringBeforeTheAt() {
    accepts(
        Format.EMAIL, "!#$%&'*+-/=?^_`{|}~@a.b", "\"a b\"@a.b", "\"a\\\"\\\\\"@a.b", "\"\"@a.b");
    refuses(Format.EMAIL, "a.@a.b", "a b@a.b", "a(b)@a.b", "a@b@a.b", "a\"b\"@a.b", "\"a\".b@a.b");
    refuses(Format.EMAIL, "\"a\\\"@a.b", "\"a\nb\"@a.b", "\"a\u007f\"@a.b", "A <a@a.b>", "\"a\"");
  }

  @Test
  void anEmailHasADottedDomainOrAnAddressLiteral() {
    accepts(Format.EMAIL, "a@1-A.b", "a@[127.0.0.1]", "a@[127.0.0.001]", "a@[ipv6:1::1.2.3.4]");
    refuses(Format.EMAIL, "name@host", "a@a.b.", "a@.a.b", "a@a..b", "a@-a.b", "a@a-.b", "a@a.b-");
    refuses(Format.EMAIL, "a@a_b.c", "a@a=b.c", "a@a.b\n", "a@[", "a@[]", "a@[::1]", "a@[x:y]");
    refuses(Format.EMAIL, "a@[IPv6:]", "a@[IPv6:1:2:3:4:5:6:7::]", "a@a.[1.2.3.4]");
  }

  @Test
  void anEmailMayHaveLettersOfAnyScriptButNoOtherSymbols() {
    accepts(Format.EMAIL, "jörg@bücher.de", "用户@例子.广告", "अजय@डाटा.भारत", "𠮷@a.b", "\"é é\"@a.b");
    refuses(Format.EMAIL, "😀@a.b", "a\u00a0b@a.b", "a@a\u3002b", "a\ud800@a.b", "\u0301a@a.b");
  }

  @Test
  void anEmailIsLimitedInBytes() {
    String longest = "a".repeat(64) + "@" + ("b".repeat(63) + ".").repeat(2) + "c".repeat(61);
    accepts(Format.EMAIL, longest, "é".repeat(32) + "@a.b");
    refuses(Format.EMAIL, longest + "c", longest.replace("c", "é"), "a".repeat(65) + "@a.b");
    refuses(Format.EMAIL, "é".repeat(33) + "@a.b", "a@" + "b".repeat(64) + ".c");
  }

  @Test
  void aUrlIsHttpWithAHost() {
    accepts(Format.URL, "http://a", "HTTPS://u:p@a:65535/b?c#d", "http://[::1]:80", "http://a:?b");
    refuses(Format.URL, "ftp://a", "httpx://a", "http:a", "http://", "http:///a", "http://u@:80");
    refuses(Format.URL, "http://a:65536", "http://a:4294967376", "//a", "a.b", "http://ü.de");
  }

  @Test
  void aUriFollowsRfc3986() {
    accepts(Format.URI, "a:", "file:///a", "a+b-c.d:/?/?#/?", "a://[v1F.b:c]", "a://b:99999");
    accepts(Format.URI, "http://-.~_!$&'()*+,;=:%40:80%2f::::::@example.com");
    refuses(Format.URI, "a", "//a/b", "a,b:c", "a:#b#c", "a:?[", "a:%", "a://b:c", "a://b@c@d");
    refuses(Format.URI, "a://[v.b]", "a://[v1.]", "a://[::1]b", "a://[::1", "a://[::1%25eth0]");
  }

  @Test
  void aHostNameHasAtMost253Characters() {
    String longest = ("a".repeat(63) + ".").repeat(3) + "a".repeat(61);
    accepts(Format.HOSTNAME, longest, "xn--4gbwdl.xn--wgbh1c", "1");
    refuses(Format.HOSTNAME, longest + "a", "a.", "-a", "a.-b", "a..b", "ü.de");
  }

  @Test
  void anAddressHasOneSpellingOfEachNumberAndNothingAround() {
    accepts(Format.IP, "255.255.255.255", "1:2:3:4:5:6:7::", "::2:3:4:5:6:7:8", "::1.2.3.4");
    refuses(Format.IP, "01.2.3.4", "1.2.3.1000", "[::1]", "fe80::1%eth0", "1::2::3", ":::", "1:");
    refuses(Format.IP, "::1:", "1:2:3:4::5:6:7:8", "1.2.3.4::", "1:2:3:4:5:6::1.2.3.4");
  }

  @Test
  void aTimeHasSecondsAndAnOffset() {
    accepts(Format.DATE_TIME, "0000-02-29t00:00:00.0000000001z", "2000-02-29T23:59:60-00:00");
    refuses(Format.DATE_TIME, "2000-01-01 00:00:00Z", "2000-01-01T00:00Z", "2000-01-01T");
    refuses(Format.TIME, "00:00:00.Z", "00:00:00,5Z", "00:00:00+0100", "00:00:00+01:00:00");
  }

  @Test
  void base64IsPadded() {
    accepts(Format.BASE64, "YQ==", "YWI=", "+/+/");
    refuses(Format.BASE64, "YQ", "YQ=", "Y===", "====", "YQ==YQ==", "-_-_", "YWJ\n");
  }

  @Test
  void jsonIsOneValueWithNoExtensions() {
    accepts(Format.JSON, " -0.5E+3\r\n", "null", "\"\\u00e9\\/\"", "{\"a\":[{}],\"a\":[ ]}");
    refuses(Format.JSON, "01", "1.", "+1", "NaN", "[1,]", "{\"a\":1,}", "{\"a\"}", "[}", "1 2");
    refuses(Format.JSON, "\ufeff1", "\"\t\"", "\"\\x\"", "\"\\u12\"", "1\0", "[1]//", "\"\\");
  }

  @Test
  void jsonBracketsMustPairAtEveryDepth() {
    String open = "[[{\"a\":".repeat(70);
    String close = "}]]".repeat(70);
    accepts(
        Format.JSON, open + 1 + close, "[" + open + 1 + close + "," + open + "[]" + close + "]");
    for (int i = 0; i < close.length(); i++) {
      StringBuilder wrong = new StringBuilder(close);
      wrong.setCharAt(i, close.charAt(i) == '}' ? ']' : '}');
      refuses(Format.JSON, open + 1 + wrong);
    }
  }

  @Test
  void digitsAreAscii() {
    accepts(Format.DIGITS, "007");
    refuses(Format.DIGITS, "-1", "1.0", "٣", "1 ");
  }

  @Test
  void caseCoversEveryScript() {
    accepts(Format.LOWERCASE, "øre 12", "ß", "漢", "𐐨");
    refuses(Format.LOWERCASE, "Øre", "ǅ", "𐐀", "Ⅷ");
    accepts(Format.UPPERCASE, "ÅS-9", "漢", "𐐀");
    refuses(Format.UPPERCASE, "STRAßE", "ǅ", "𐐨");
  }

  @Test
  void tenMillionCharactersGoThroughEveryFormat() {
    int length = 10_000_000;
    hasOnly("a".repeat(length), Format.BASE64, Format.LOWERCASE);
    hasOnly("a.".repeat(length / 2) + "a@a.b", Format.LOWERCASE);
    hasOnly(
        "HTTP://" + "A:".repeat(length / 2) + "@A/%41", Format.URL, Format.URI, Format.UPPERCASE);
    hasOnly("00:00:00." + "0".repeat(length) + "z", Format.TIME, Format.LOWERCASE);
    hasOnly("2000-01-01T00:00:00." + "0".repeat(length) + "z", Format.DATE_TIME);
    hasOnly("\"" + "aA\\n".repeat(length / 4) + "\"", Format.JSON);
    hasOnly("[".repeat(length / 2) + "\"aA\"" + "]".repeat(length / 2), Format.JSON);
    hasOnly("{\"aA\":[".repeat(length / 7));
    hasOnly(
        "1".repeat(length),
        Format.BASE64,
        Format.JSON,
        Format.DIGITS,
        Format.LOWERCASE,
        Format.UPPERCASE);
  }

  @Test
  void aLeapSecondIsTheLastOfADayInUtc() {
    accepts(Format.TIME, "23:59:60Z", "01:29:60+01:30", "15:59:60-08:00");
    refuses(Format.TIME, "23:58:60Z", "23:59:60+01:00", "22:29:60+01:30", "07:59:60-08:00");
    refuses(Format.TIME, "23:59:61Z", "12:60:00Z", "24:00:00Z", "12:00:00+24:00", "12:00:00+00:60");
  }

  @Test
  void aJsonTextEndsAtItsFirstFault() {
    accepts(Format.JSON, "\" \"", "\"\\\"\"");
    refuses(Format.JSON, "\"\u001f\"", "[t]", "[\"\\x\"]", "[\"\\u12\"]", "[\"\n\"]", "1]");
  }

  @Test
  void aLocalPartIsMeasuredInBytesAndHasNoEmptyAtom() {
    for (String letter : List.of("a", "é", "\u0800", "\ud840\udc00")) {
      int bytes = letter.getBytes(StandardCharsets.UTF_8).length;
      String longest = letter.repeat(64 / bytes) + "a".repeat(64 % bytes);
      accepts(Format.EMAIL, longest + "@a.bc");
      refuses(Format.EMAIL, longest + "a@a.bc");
    }
    accepts(Format.EMAIL, "\"~ \"@a.bc", "\"e\u0301\"@a.bc");
    refuses(Format.EMAIL, ".a@a.bc", "a..b@a.bc", "a@", "\"\u0301\"@a.bc", "\"a\u007f\"@a.bc");
  }

  @Test
  void anAddressLiteralIsOfAKnownFormThroughout() {
    refuses(Format.EMAIL, "a@[0001.1.1.1]");
    refuses(Format.URI, "x://[1.a]", "x://[]", "x://[v1]");
    accepts(Format.URI, "x://[v1.a]", "x://[::]", "x:");
  }

  private static void hasOnly(String text, Format... formats) {
    assertThat(Format.values()).filteredOn(format -> format.test(text)).containsExactly(formats);
  }

  private static void accepts(Format format, String... texts) {
    assertThat(List.of(texts)).allMatch(t -> format.test(t) && format.test(CharBuffer.wrap(t)));
  }

  private static void refuses(Format format, String... texts) {
    assertThat(List.of(texts)).noneMatch(t -> format.test(t) || format.test(CharBuffer.wrap(t)));
  }
}
