package dev.satisfier.benchmarks.peers;

import am.ik.yavi.builder.ValidatorBuilder;
import am.ik.yavi.core.Validator;
import java.util.Set;
import java.util.regex.Pattern;

/** YAVI, with each validator built once. */
final class YaviPeer implements Peer {
  @Override
  public Object checkOrder(Object order) {
    return Orders.ORDER.validate((Records.Order) order);
  }

  @Override
  public Object checkShipment(Object shipment) {
    return Others.SHIPMENT.validate((Records.Shipment) shipment);
  }

  @Override
  public Object checkFlat(Object flat) {
    return Others.FLAT.validate((Records.Flat) flat);
  }

  @Override
  public Object checkEvent(Object event) {
    return Others.EVENT.validate((Records.Event) event);
  }

  private static final class Orders {
    static final Validator<Records.Address> ADDRESS =
        ValidatorBuilder.<Records.Address>of()
            ._string(Records.Address::street, "street", c -> c.notBlank())
            ._string(
                Records.Address::zip, "zip", c -> c.notNull().pattern(Pattern.compile("\\d{5}")))
            ._string(
                Records.Address::country,
                "country",
                c -> c.notNull().oneOf(Set.of("US", "DE", "FR", "GB", "JP")))
            .build();
    static final Validator<Records.Line> LINE =
        ValidatorBuilder.<Records.Line>of()
            ._string(Records.Line::sku, "sku", c -> c.notNull().startsWith("SKU-"))
            ._integer(
                Records.Line::quantity,
                "quantity",
                c -> c.greaterThanOrEqual(1).lessThanOrEqual(100))
            ._long(
                Records.Line::cents,
                "cents",
                c -> c.greaterThanOrEqual(0L).lessThanOrEqual(1_000_000L))
            .build();
    static final Validator<Records.Order> ORDER =
        ValidatorBuilder.<Records.Order>of()
            ._string(
                Records.Order::id,
                "id",
                c -> c.notNull().startsWith("ORD-").greaterThanOrEqual(5).lessThanOrEqual(32))
            ._string(Records.Order::email, "email", c -> c.notNull().email())
            ._integer(
                Records.Order::priority,
                "priority",
                c -> c.greaterThanOrEqual(1).lessThanOrEqual(5))
            .nest(Records.Order::shipTo, "shipTo", ADDRESS)
            .forEach(Records.Order::lines, "lines", LINE)
            .build();

    private Orders() {}
  }

  private static final class Others {
    static final Validator<Records.Parcel> PARCEL =
        ValidatorBuilder.<Records.Parcel>of()
            ._string(
                Records.Parcel::code,
                "code",
                c -> c.notNull().pattern(Pattern.compile("[A-Z]{3}-\\d{4}")))
            ._integer(
                Records.Parcel::items, "items", c -> c.greaterThanOrEqual(1).lessThanOrEqual(100))
            .build();
    static final Validator<Records.Shipment> SHIPMENT =
        ValidatorBuilder.<Records.Shipment>of()
            .forEach(Records.Shipment::parcels, "parcels", PARCEL)
            .build();

    static final Validator<Records.Flat> FLAT =
        ValidatorBuilder.<Records.Flat>of()
            ._string(Records.Flat::name, "name", c -> c.notBlank())
            ._integer(Records.Flat::age, "age", c -> c.greaterThanOrEqual(0).lessThanOrEqual(150))
            ._string(
                Records.Flat::code,
                "code",
                c -> c.notNull().greaterThanOrEqual(2).lessThanOrEqual(8))
            .build();

    @SuppressWarnings("NullAway") // YAVI skips a rule for null, but does not say so in its types.
    static final Validator<Records.Event> EVENT =
        ValidatorBuilder.<Records.Event>of()
            ._double(
                Records.Event::mag, "mag", c -> c.greaterThanOrEqual(0.0).lessThanOrEqual(10.0))
            ._double(
                Records.Event::gap, "gap", c -> c.greaterThanOrEqual(0.0).lessThanOrEqual(180.0))
            ._double(Records.Event::rms, "rms", c -> c.notNull())
            ._string(Records.Event::type, "type", c -> c.notNull().equalTo("earthquake"))
            ._string(
                Records.Event::url,
                "url",
                c -> c.notNull().startsWith("https://earthquake.usgs.gov/"))
            ._double(
                Records.Event::depth,
                "depth",
                c -> c.greaterThanOrEqual(0.0).lessThanOrEqual(1000.0))
            .build();

    private Others() {}
  }
}
