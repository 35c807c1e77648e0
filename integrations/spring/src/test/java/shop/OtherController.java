package shop;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.context.MessageSource;
import org.springframework.http.HttpEntity;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import shop.Models.Basket;
import shop.Models.Customer;
import shop.Models.Strict;

@RestController
class OtherController {
  private final MessageSource messages;

  OtherController(MessageSource messages) {
    this.messages = messages;
  }

  @PostMapping("/unchecked")
  void unchecked(@RequestBody Order order) {}

  @PostMapping("/optional")
  void optional(@Valid @RequestBody Optional<Order> order) {}

  @PostMapping("/array")
  void array(@Valid @RequestBody Order.Line[] lines) {}

  @PostMapping("/login")
  Login login(@Valid @RequestBody Login login) {
    return new Login(login.user(), login.password(), null, null);
  }

  @PostMapping("/login-form")
  void loginForm(@Valid Login login) {}

  @GetMapping("/search")
  void search(@Valid @ModelAttribute Models.Search search) {}

  @GetMapping("/search/counted")
  void counted(@Valid Models.Search search, @RequestParam("n") @Min(1) int count) {}

  @PostMapping("/quote")
  void quote(@RequestBody Models.Quote quote) {}

  @PostMapping("/price")
  void price(HttpEntity<Price> price) {}

  @GetMapping("/quote")
  void quoteForm(Models.Quote quote) {}

  @GetMapping("/price")
  String priceForm(Price price, BindingResult errors) {
    return codesOf(errors) + " " + errors.getFieldValue("netCents");
  }

  @GetMapping("/codes/{code}")
  void code(@PathVariable Code code) {}

  @GetMapping("/bug")
  Price bug() {
    return new Price(-1);
  }

  @PostMapping("/stock")
  void stock(@Valid @RequestBody Models.Stock stock) {}

  @PostMapping("/tags")
  void tags(@Valid @RequestBody Models.Tags tags) {}

  @PostMapping("/notes")
  void note(@Valid @RequestBody Models.Note note) {}

  @PostMapping("/notes/resolved")
  List<String> resolved(@Valid @RequestBody Models.Note note, BindingResult errors, Locale locale) {
    return errors.getAllErrors().stream().map(error -> messages.getMessage(error, locale)).toList();
  }

  @PostMapping("/vouchers")
  void voucher(@Valid @RequestBody Models.Voucher voucher) {}

  @PostMapping("/parcels")
  void parcel(@Valid @RequestBody Models.Parcel parcel) {}

  @PostMapping("/periods")
  void period(@Valid @RequestBody Models.Period period) {}

  @PostMapping("/envelopes")
  void envelope(@Valid @RequestBody Models.Envelope<Order.Line> envelope) {}

  @PostMapping("/customers")
  void customer(@Valid @RequestBody Customer customer) {}

  @PostMapping("/customers/strict")
  void strict(@Validated(Strict.class) @RequestBody Customer customer) {}

  @Validated(Strict.class)
  @PostMapping("/customers/all")
  void all(@RequestBody List<@Valid Customer> customers) {}

  @PostMapping("/reviews")
  void review(@Valid @RequestBody Models.Review review) {}

  @PostMapping("/albums")
  void album(@Valid @RequestBody Models.Album album) {}

  @PostMapping("/baskets")
  void basket(@Valid @RequestBody Basket basket) {}

  @PostMapping("/baskets/counted")
  void counted(@Valid @RequestBody Basket basket, @RequestParam("n") @Min(1) int count) {}

  @PostMapping("/baskets/draft")
  String draft(
      @Valid @RequestBody Basket basket, BindingResult errors, @RequestParam @Min(1) int n) {
    return codesOf(errors);
  }

  @PostMapping("/legacy")
  void legacy(@Valid @RequestBody Models.Legacy legacy) {}

  @PostMapping("/legacy/all")
  void legacies(@Valid @RequestBody List<Models.Legacy> legacies) {}

  private static String codesOf(BindingResult errors) {
    return errors.getFieldErrors().stream()
        .map(error -> error.getField() + ":" + error.getCode())
        .sorted()
        .collect(Collectors.joining(" "));
  }
}
