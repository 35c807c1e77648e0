package apps;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.StartsWith;
import jakarta.validation.Valid;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Takes bodies that Jackson can fail to bind. */
@App
class Unbound {
  record Booking(
      @StartsWith("B-") String bookingId,
      @InRange(min = 1) Integer guestCount,
      @Nullable DayOfWeek day,
      @Nullable Set<String> wishes,
      @Sensitive @Nullable @Length(min = 12) String cardNumber,
      @Nullable Stay stay) {}

  @Spec
  record Stay(int from, int to) {
    Stay {
      if (from > to) {
        throw new IllegalArgumentException("internal text");
      }
    }
  }

  @Spec
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Room.class, name = "room"))
  sealed interface Offer permits Room {}

  record Room(@InRange(min = 1) Integer beds, Integer floor) implements Offer {}

  record Defaulted(@Default("1") Integer size, Integer page) {}

  record Tidied(
      @Length(max = 3) String code,
      @InRange(min = 1) int size,
      List<@Length(max = 1) String> tags,
      List<String> notes,
      char[] mark,
      @InRange(min = 1) Integer beds,
      Integer floor) {
    Tidied {
      code = code.strip();
      if (size == 0) {
        size = 20;
      }
      tags = List.copyOf(tags);
      notes = notes == null ? List.of() : notes;
    }
  }

  @RestController
  static class Own {
    @PostMapping("/booking")
    String book(@Valid @RequestBody Booking booking) {
      return booking.bookingId() + " " + booking.guestCount();
    }

    @PostMapping("/bookings")
    void bookAll(@RequestBody List<@Valid Booking> bookings) {}

    @PostMapping("/unchecked")
    void unchecked(@RequestBody Booking booking) {}

    @PostMapping("/tidied")
    void tidied(@Valid @RequestBody Tidied tidied) {}

    @PostMapping("/offer")
    void offer(@Valid @RequestBody Offer offer) {}

    @PostMapping("/defaulted")
    void defaulted(@Valid @RequestBody Defaulted defaulted) {}
  }
}
