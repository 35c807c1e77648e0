package shop;

import jakarta.validation.Valid;
import java.util.List;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class OrderController {
  @PostMapping("/orders")
  String place(@Valid @RequestBody Order order) {
    return "placed " + order.id();
  }

  @PostMapping("/lines")
  String add(@RequestBody List<Order.@Valid Line> lines) {
    return "added " + lines.size();
  }

  @PostMapping("/drafts")
  String draft(@Valid @RequestBody Order order, BindingResult errors) {
    FieldError first = errors.getFieldError();
    return first == null ? "fine" : first.getField() + " " + first.getDefaultMessage();
  }
}
