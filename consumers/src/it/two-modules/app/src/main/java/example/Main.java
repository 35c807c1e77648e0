package example;

import example.model.Address;
import example.model.Page;
import java.util.List;
import java.util.Map;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Address blank = new Address(List.of(""));
    CustomerSatisfier.exec(new Customer(blank, new Page<>(List.of(blank))))
        .mismatches()
        .forEach(mismatch -> System.out.println(mismatch.path() + " " + mismatch.message()));
    Map<String, Object> tree =
        Map.of("home", Map.of("lines", List.of("a")), "former", Map.of("items", List.of()));
    System.out.println(CustomerSatisfier.parse(tree).value());
  }
}
