package shop;

import dev.satisfier.annotation.InRange;

public record Price(@InRange(min = 0) int netCents) {
  public Price {
    PriceSatisfier.requireComponents(netCents);
  }
}
