package example;

import static dev.satisfier.test.SatisfierAssertions.assertSatisfies;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.satisfier.annotation.NotBlank;
import java.util.List;
import org.junit.jupiter.api.Test;

class CartTest {
  record Cart(@NotBlank String owner, List<Line> lines) {}

  @Test
  void testRecordChecksItsOwnRulesAndThoseOfMainRecords() {
    Cart cart = new Cart("", List.of(new Line(0)));
    assertEquals(
        List.of("owner", "lines[0].quantity"),
        CartTest_CartSatisfier.exec(cart).mismatches().stream()
            .map(mismatch -> mismatch.path().toString())
            .toList());
    assertSatisfies(cart, CartTest_CartSatisfier.expect().owner(""));
  }
}
