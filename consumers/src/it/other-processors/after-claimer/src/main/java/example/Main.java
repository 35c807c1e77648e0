package example;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    OrderSatisfier.exec(new Order(""))
        .mismatches()
        .forEach(mismatch -> System.out.println(mismatch.path() + " " + mismatch.message()));
  }
}
