package dev.satisfier.sample.orders;

import static dev.satisfier.expect.Expectations.gt;
import static dev.satisfier.expect.Expectations.some;
import static dev.satisfier.expect.Expectations.startsWith;

import dev.satisfier.json.Json;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.List;

/** Shows the three uses of a satisfier: declared rules, built expectations and parsing. */
public final class OrderTour {
  private OrderTour() {}

  public static void print(PrintStream out) {
    Order order =
        new Order(
            "ORD-1001",
            "buyer@example",
            3,
            new Address("1 Example Street", "94101", "US"),
            List.of(
                new Line("SKU-1", 2, new BigDecimal("9.90")), new Line("SKU-2", 0, BigDecimal.ONE)),
            new Payment.Card("4111-1111"),
            List.of("gift", "gift"),
            null);

    out.println("== The declared rules");
    out.println(OrderSatisfier.exec(order));

    out.println("\n== Only what matters, as in a test");
    out.println(
        OrderSatisfier.expect()
            .id(startsWith("ORD-"))
            .shipTo(address -> address.zip("94110"))
            .lines(some(LineSatisfier.expect().quantity(gt(10))))
            .exec(order));

    out.println("\n== JSON, with every fault at once");
    Object json =
        Json.read(
            """
            {"id": "ORD-1002", "emial": "buyer@example.com", "priority": "high",
             "ship_to": {"street": "1 Example Street", "zip": "941"},
             "lines": [{"sku": "SKU-1", "quantity": 1.5, "price": 9.90}],
             "payment": {"method": "invoice", "days": 120}}
            """);
    out.println(OrderSatisfier.parse(json).result());
    out.println();
  }
}
