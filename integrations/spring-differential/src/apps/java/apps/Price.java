package apps;

import dev.satisfier.annotation.InRange;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

public record Price(@InRange(min = 0) int netCents) {
  public Price {
    PriceSatisfier.requireComponents(netCents);
  }

  @RestController
  static class Prices {
    @PostMapping("/price")
    void body(@RequestBody Price price) {}

    @PostMapping("/price-form")
    void form(Price price) {}
  }
}
