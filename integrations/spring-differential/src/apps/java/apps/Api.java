package apps;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.TreeMap;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Takes a user in each of the ways that Spring validates differently. */
@RestController
class Api {
  @PostMapping("/body")
  String body(@Valid @RequestBody User user) {
    return "ok";
  }

  @PostMapping("/validated")
  String validated(@Validated @RequestBody User user) {
    return "ok";
  }

  @PostMapping("/counted")
  String counted(@Valid @RequestBody User user, @RequestParam(defaultValue = "1") @Min(1) int n) {
    return "ok";
  }

  @PostMapping("/list")
  String list(@Valid @RequestBody List<User> users) {
    return "ok";
  }

  @PostMapping("/elements")
  String elements(@RequestBody List<@Valid User> users) {
    return "ok";
  }

  @PostMapping("/map")
  String map(@RequestBody TreeMap<Integer, @Valid User> users) {
    return "ok";
  }

  @PostMapping("/form")
  String form(@Valid User user) {
    return "ok";
  }

  @PostMapping("/draft")
  ResponseEntity<String> draft(@Valid User user, BindingResult errors) {
    return errors.hasErrors()
        ? ResponseEntity.status(409).body(errors.getErrorCount() + " faults")
        : ResponseEntity.ok("ok");
  }
}
