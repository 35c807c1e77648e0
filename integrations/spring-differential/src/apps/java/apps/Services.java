package apps;

import jakarta.validation.Valid;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Service;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Its controller validates nothing, and hands what it gets to a service. */
@App
@Import(Handlers.Advice.class)
class Services {
  interface Registry {
    void add(@Valid User user);
  }

  @Service
  @Validated
  static class Users implements Registry {
    @Override
    public void add(User user) {}

    public void addAll(List<@Valid User> users) {}

    public void keep(User user) {}
  }

  @RestController
  static class Own {
    @Autowired Users users;

    /** The starter's own validator must not make this ambiguous. */
    @Autowired Validator validator;

    @PostMapping("/add")
    void add(@RequestBody User user) {
      users.add(user);
    }

    @PostMapping("/add-all")
    void addAll(@RequestBody List<User> all) {
      users.addAll(all);
    }

    @PostMapping("/keep")
    void keep(@RequestBody User user) {
      users.keep(user);
    }
  }
}
