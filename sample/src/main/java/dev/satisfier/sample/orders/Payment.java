package dev.satisfier.sample.orders;

import dev.satisfier.annotation.HasFormat;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.format.Format;

/** How an order is paid. In JSON, the key {@code method} says which. */
@Spec(discriminator = "method")
public sealed interface Payment {
  /** The number shows up in no report. */
  @Key("card")
  record Card(@Sensitive @HasFormat(Format.DIGITS) @Length(min = 13, max = 19) String number)
      implements Payment {}

  /** An invoice cannot even be made with a bad term. */
  @Key("invoice")
  record Invoice(@InRange(min = 0, max = 90) int days) implements Payment {
    public Invoice {
      Payment_InvoiceSatisfier.requireComponents(days);
    }
  }
}
