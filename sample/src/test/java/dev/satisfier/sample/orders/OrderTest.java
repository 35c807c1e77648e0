package dev.satisfier.sample.orders;

import static dev.satisfier.expect.Expectations.allOf;
import static dev.satisfier.expect.Expectations.contains;
import static dev.satisfier.expect.Expectations.elements;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.gt;
import static dev.satisfier.expect.Expectations.isNull;
import static dev.satisfier.expect.Expectations.not;
import static dev.satisfier.expect.Expectations.property;
import static dev.satisfier.expect.Expectations.some;
import static dev.satisfier.expect.Expectations.startsWith;
import static dev.satisfier.test.SatisfierAssertions.assertSatisfies;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.satisfier.Mismatch;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.data.Parsed;
import dev.satisfier.json.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class OrderTest {
  private static final String JSON =
      """
      {"id": "ORD-7", "email": "buyer@example.com", "priority": %d,
       "ship_to": {"street": "1 Example Street", "zip": "94110"},
       "lines": [{"sku": "SKU-1", "quantity": 12, "price": 9.90}],
       "payment": {"method": "invoice", "days": 30}}
      """;

  private static Parsed<Order> withPriority(int priority) {
    return OrderSatisfier.parse(Json.read(JSON.formatted(priority)));
  }

  @Test
  void parsesAnOrderAndFillsInTheDefaults() {
    assertSatisfies(
        withPriority(3).value(),
        OrderSatisfier.expect()
            .id(startsWith("ORD-"))
            .shipTo(address -> address.zip(Pattern.compile("^9")).country("US"))
            .lines(some(LineSatisfier.expect().quantity(gt(10)).price(new BigDecimal("9.9"))))
            .payment(payment -> payment.invoice(invoice -> invoice.days(30)))
            .tags(List.of())
            .note(isNull()));
  }

  @Test
  void ordersOfAnotherPriorityDifferOnlyInThat() {
    assertSatisfies(
        withPriority(4).value(), OrderSatisfier.like(withPriority(3).value()).priority(4));
  }

  @Test
  void anUrgentOrderNeedsANote() {
    assertSatisfies(
        withPriority(5).result().mismatches(),
        elements(
            property(
                "text", Mismatch::toString, equalTo("note must say why the order is urgent"))));
  }

  @Test
  void anInvoiceCannotBeMadeWithALongTerm() {
    UnsatisfiedException refusal =
        assertThrows(UnsatisfiedException.class, () -> new Payment.Invoice(91));
    assertSatisfies(refusal.getMessage(), equalTo("days must be in [0...90]"));
  }

  @Test
  void aCardNumberStaysOutOfTheReport() {
    assertSatisfies(
        PaymentSatisfier.exec(new Payment.Card("4111-1111")).toString(),
        allOf(contains("number"), not(contains("4111"))));
  }
}
