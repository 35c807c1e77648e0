package apps;

import dev.satisfier.annotation.Spec;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Its bodies are containers of less usual kinds. */
@App
class Containers {
  interface Strict {}

  @Spec(allowNulls = true)
  record Phone(@NotNull(groups = Strict.class) String number) {}

  static class Crowd implements Iterable<User> {
    @NotNull @Valid public List<User> users;

    @Override
    public Iterator<User> iterator() {
      return users.iterator();
    }
  }

  @Spec(allowNulls = true)
  record Team(@NotNull List<@Valid User> users) implements Iterable<User> {
    @Override
    public Iterator<User> iterator() {
      return users.iterator();
    }
  }

  static class Queue extends AbstractList<User> {
    private final List<User> users = new ArrayList<>();

    @Override
    public void add(int index, User user) {
      users.add(index, user);
    }

    @Override
    public User get(int index) {
      return users.get(index);
    }

    @Override
    public int size() {
      return users.size();
    }
  }

  @RestController
  static class Own {
    @PostMapping("/crowd")
    void crowd(@Valid @RequestBody Crowd crowd) {}

    @PostMapping("/team")
    void team(@Valid @RequestBody Team team) {}

    @PostMapping("/queue")
    void queue(@Validated @RequestBody Queue queue) {}

    @PostMapping("/set")
    void set(
        @RequestBody Set<@Valid User> users, @RequestParam(defaultValue = "1") @Min(1) int n) {}

    @PostMapping("/strict")
    void strict(@Validated(Strict.class) @RequestBody List<@Valid Phone> phones) {}
  }
}
