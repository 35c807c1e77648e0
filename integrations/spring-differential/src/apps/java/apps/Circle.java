package apps;

import jakarta.validation.Valid;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Its services work without a proxy: one is injected into itself, and one has a public field. */
@App
class Circle {
  @Service
  @Validated
  static class Users {
    @Autowired Users self;

    public void add(@Valid User user) {}
  }

  @Service
  @Validated
  static class Counter {
    public String unit = "users";

    public void count(@Valid User user) {}
  }

  @RestController
  static class Own {
    @Autowired Users users;
    @Autowired Counter counter;

    @PostMapping("/add")
    String add(@RequestBody User user) {
      users.add(user);
      return counter.unit;
    }
  }
}
