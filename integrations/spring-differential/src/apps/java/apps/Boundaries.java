package apps;

import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Shows where the starter's work ends: it binds nothing, and answers for no service. */
@App
@Import(Services.Users.class)
class Boundaries {
  @Spec(allowNulls = true)
  record Paging(@Default("10") Integer size, @Key("by") String order) {}

  record Pin(@Sensitive @Size(min = 4) String code, String label) {}

  @Spec(allowNulls = true)
  record OptionalPin(@Sensitive @Size(min = 4) String code, String label) {}

  @RestController
  static class Own {
    @Autowired Services.Users users;

    @PostMapping("/paging")
    String body(@Valid @RequestBody Paging paging) {
      return paging.size() + " " + paging.order();
    }

    @PostMapping("/paging-form")
    String form(@Valid Paging paging) {
      return body(paging);
    }

    @PostMapping("/pin")
    void pin(@Valid @RequestBody Pin pin) {}

    @PostMapping("/optional-pin")
    void optionalPin(@Valid @RequestBody OptionalPin pin) {}

    @PostMapping("/add")
    void add(@RequestBody User user) {
      users.add(user);
    }
  }
}
