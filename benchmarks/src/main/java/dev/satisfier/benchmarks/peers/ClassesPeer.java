package dev.satisfier.benchmarks.peers;

import dev.satisfier.annotation.Email;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.OneOf;
import dev.satisfier.annotation.StartsWith;
import java.util.List;

/** Satisfier's {@code exec} on an order of classes, with the rules of the records. */
public final class ClassesPeer extends SatisfierPeer {
  @Override
  public Class<?> records() {
    return ClassesPeer.class;
  }

  @Override
  public Object checkOrder(Object order) {
    return ClassesPeer_OrderSatisfier.exec((Order) order);
  }

  public static class Order {
    @StartsWith("ORD-")
    @Length(min = 5, max = 32)
    private String id = "";

    @Email private String email = "";

    @InRange(min = 1, max = 5)
    private int priority;

    private Address shipTo = new Address();
    private List<Line> lines = List.of();

    public String getId() {
      return id;
    }

    public void setId(String id) {
      this.id = id;
    }

    public String getEmail() {
      return email;
    }

    public void setEmail(String email) {
      this.email = email;
    }

    public int getPriority() {
      return priority;
    }

    public void setPriority(int priority) {
      this.priority = priority;
    }

    public Address getShipTo() {
      return shipTo;
    }

    public void setShipTo(Address shipTo) {
      this.shipTo = shipTo;
    }

    public List<Line> getLines() {
      return lines;
    }

    public void setLines(List<Line> lines) {
      this.lines = lines;
    }
  }

  public static class Address {
    @NotBlank private String street = "";

    @Matches("\\d{5}")
    private String zip = "";

    @OneOf({"US", "DE", "FR", "GB", "JP"})
    private String country = "";

    public String getStreet() {
      return street;
    }

    public void setStreet(String street) {
      this.street = street;
    }

    public String getZip() {
      return zip;
    }

    public void setZip(String zip) {
      this.zip = zip;
    }

    public String getCountry() {
      return country;
    }

    public void setCountry(String country) {
      this.country = country;
    }
  }

  public static class Line {
    @StartsWith("SKU-")
    private String sku = "";

    @InRange(min = 1, max = 100)
    private int quantity;

    @InRange(min = 0, max = 1_000_000)
    private long cents;

    public String getSku() {
      return sku;
    }

    public void setSku(String sku) {
      this.sku = sku;
    }

    public int getQuantity() {
      return quantity;
    }

    public void setQuantity(int quantity) {
      this.quantity = quantity;
    }

    public long getCents() {
      return cents;
    }

    public void setCents(long cents) {
      this.cents = cents;
    }
  }
}
