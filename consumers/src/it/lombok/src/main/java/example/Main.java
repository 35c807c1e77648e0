package example;

import java.util.List;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    OrderSatisfier.exec(Order.builder().id("1").tags(List.of("")).build().withId(""))
        .mismatches()
        .forEach(mismatch -> System.out.println(mismatch.path() + " " + mismatch.message()));
    System.out.println(DraftSatisfier.test(new Draft("Ada", Order.builder())));
  }
}
