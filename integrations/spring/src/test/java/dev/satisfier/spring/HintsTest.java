package dev.satisfier.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import dev.satisfier.SpecOptions;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.factory.aot.AotServices;

class HintsTest {
  @Test
  void anAheadOfTimeBuildFindsEverySatisfierAndMessageFile() throws Exception {
    RuntimeHints hints = new RuntimeHints();
    AotServices.factories().load(RuntimeHintsRegistrar.class).stream()
        .filter(SatisfierHints.class::isInstance)
        .forEach(registrar -> registrar.registerHints(hints, getClass().getClassLoader()));

    // Card is public to nobody, and no handler's signature names it.
    for (String name : List.of("Order", "Order_Line", "Mail", "Models_Card")) {
      Method spec =
          Class.forName("shop." + name + "Satisfier").getMethod("spec", SpecOptions.class);
      assertThat(hints).as(name).matches(reflection().onMethodInvocation(spec));
    }
    assertThat(hints.reflection().getTypeHint(Satisfier.class)).isNull();
    assertThat(hints)
        .matches(resource().forResource("dev/satisfier/internal/messages.properties"))
        .matches(resource().forResource("dev/satisfier/internal/messages_de.properties"))
        .matches(resource().forResource("SatisfierMessages_sv.properties"))
        .matches(resource().forResource("ValidationMessages.properties"))
        .matches(reflection().onFieldAccess(MissingProvider.BINDER, MissingProvider.FLAG));
  }
}
