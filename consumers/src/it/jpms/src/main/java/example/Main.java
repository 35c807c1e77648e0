package example;

import java.util.List;
import java.util.Map;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println(Main.class.getModule());
    OrderSatisfier.exec(new Order("ORD-1", 9, List.of(" ")))
        .mismatches()
        .forEach(mismatch -> System.out.println(mismatch.path() + " " + mismatch.message()));
    System.out.println(
        OrderSatisfier.parse(Map.of("id", "ORD-1", "priority", 1, "tags", List.of())).value());
  }
}
