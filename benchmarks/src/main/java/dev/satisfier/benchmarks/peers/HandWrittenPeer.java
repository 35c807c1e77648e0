package dev.satisfier.benchmarks.peers;

import java.util.List;
import java.util.regex.Pattern;

/** Ifs that give only a verdict. */
abstract class HandWrittenPeer implements Peer {
  abstract boolean isEmail(String text);

  abstract boolean isParcelCode(String text);

  abstract boolean isZip(String text);

  @Override
  public Object checkOrder(Object value) {
    Records.Order order = (Records.Order) value;
    String id = order.id();
    if (id == null || !id.startsWith("ORD-") || id.length() < 5 || id.length() > 32) return false;
    if (order.email() == null || !isEmail(order.email())) return false;
    if (order.priority() < 1 || order.priority() > 5) return false;
    if (order.shipTo() == null || !isAddress(order.shipTo()) || order.lines() == null) return false;
    for (Records.Line line : order.lines()) {
      if (line == null || line.sku() == null || !line.sku().startsWith("SKU-")) return false;
      if (line.quantity() < 1 || line.quantity() > 100) return false;
      if (line.cents() < 0 || line.cents() > 1_000_000) return false;
    }
    return true;
  }

  private boolean isAddress(Records.Address address) {
    if (address.street() == null || address.street().isBlank()) return false;
    if (address.zip() == null || !isZip(address.zip()) || address.country() == null) return false;
    return switch (address.country()) {
      case "US", "DE", "FR", "GB", "JP" -> true;
      default -> false;
    };
  }

  @Override
  public Object checkShipment(Object shipment) {
    List<Records.Parcel> parcels = ((Records.Shipment) shipment).parcels();
    if (parcels == null) return false;
    for (Records.Parcel parcel : parcels) {
      if (parcel == null || parcel.code() == null || !isParcelCode(parcel.code())) return false;
      if (parcel.items() < 1 || parcel.items() > 100) return false;
    }
    return true;
  }

  @Override
  public Object checkFlat(Object value) {
    Records.Flat flat = (Records.Flat) value;
    return flat.name() != null
        && !flat.name().isBlank()
        && flat.age() >= 0
        && flat.age() <= 150
        && flat.code() != null
        && flat.code().length() >= 2
        && flat.code().length() <= 8;
  }

  @Override
  public Object checkEvent(Object value) {
    Records.Event event = (Records.Event) value;
    Double gap = event.gap();
    return event.mag() >= 0
        && event.mag() <= 10
        && (gap == null || (gap >= 0 && gap <= 180))
        && event.rms() != null
        && "earthquake".equals(event.type())
        && event.url() != null
        && event.url().startsWith("https://earthquake.usgs.gov/")
        && event.depth() >= 0
        && event.depth() <= 1000;
  }

  /** With {@code java.util.regex}. */
  static final class Plain extends HandWrittenPeer {
    @Override
    boolean isEmail(String text) {
      return Patterns.EMAIL.matcher(text).matches();
    }

    @Override
    boolean isParcelCode(String text) {
      return ParcelPattern.CODE.matcher(text).matches();
    }

    @Override
    boolean isZip(String text) {
      return Patterns.ZIP.matcher(text).matches();
    }
  }

  private static final class Patterns {
    static final Pattern EMAIL =
        Pattern.compile("[\\w+-]+(?:\\.[\\w+-]+)*@[A-Za-z0-9-]+(?:\\.[A-Za-z0-9-]+)+");
    static final Pattern ZIP = Pattern.compile("\\d{5}");

    private Patterns() {}
  }

  /** Apart from the others, so that the first validation of an order does not compile it. */
  private static final class ParcelPattern {
    static final Pattern CODE = Pattern.compile("[A-Z]{3}-\\d{4}");

    private ParcelPattern() {}
  }

  /** With character loops that take what the patterns of {@link Plain} take. */
  static final class Tuned extends HandWrittenPeer {
    @Override
    boolean isEmail(String text) {
      boolean inDomain = false;
      boolean dotted = false;
      int start = 0;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || c == '-')
          continue;
        if (c == '.' || (c == '@' && !inDomain)) {
          if (i == start) return false;
          start = i + 1;
          dotted = inDomain;
          inDomain |= c == '@';
        } else if (inDomain || (c != '_' && c != '+')) {
          return false;
        }
      }
      return dotted && start < text.length();
    }

    @Override
    boolean isParcelCode(String text) {
      if (text.length() != 8 || text.charAt(3) != '-') return false;
      for (int i = 0; i < 3; i++) {
        char c = text.charAt(i);
        if (c < 'A' || c > 'Z') return false;
      }
      for (int i = 4; i < 8; i++) {
        char c = text.charAt(i);
        if (c < '0' || c > '9') return false;
      }
      return true;
    }

    @Override
    boolean isZip(String text) {
      if (text.length() != 5) return false;
      for (int i = 0; i < 5; i++) {
        char c = text.charAt(i);
        if (c < '0' || c > '9') return false;
      }
      return true;
    }
  }
}
