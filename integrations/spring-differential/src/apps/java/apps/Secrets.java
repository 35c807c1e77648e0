package apps;

import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** A provider's errors would quote these secrets. */
@App
class Secrets {
  static class Card {
    @Size(min = 16, message = "${validatedValue} is too short")
    public String number;
  }

  @Spec(allowNulls = true)
  record Envelope<T>(@Sensitive @Valid T value) {}

  @Spec(allowNulls = true)
  record Login(@Sensitive @Size(min = 12) String password) {}

  @Spec(allowNulls = true)
  record Logins(@Size(max = 0) List<Login> all) {}

  @RestController
  static class Own {
    @PostMapping("/envelope")
    void envelope(@Valid @RequestBody Envelope<Card> envelope) {}

    @PostMapping("/envelopes")
    void envelopes(@RequestBody List<@Valid Envelope<Card>> envelopes) {}

    @PostMapping("/logins")
    void logins(@Valid @RequestBody Logins logins) {}

    @PostMapping("/echo")
    String echo(@Valid Login login, BindingResult errors) {
      return errors.getAllErrors().toString();
    }
  }
}
