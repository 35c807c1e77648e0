package example;

import java.util.List;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    InvoiceSatisfier.exec(new Invoice("", new Money(-1), List.of(new Money(0), new Money(-1))))
        .mismatches()
        .forEach(mismatch -> System.out.println(mismatch.path() + " " + mismatch.message()));
  }
}
