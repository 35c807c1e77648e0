package dev.satisfier.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Mismatch;
import dev.satisfier.annotation.Spec;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.StaticMessageSource;

class WordingTest {
  @Spec
  record Name(@Size(max = 1, message = "is over {max}") String text) {}

  @Test
  void aSourceThatEchoesUnknownKeysLeavesAttributesAlone() {
    StaticMessageSource echoing = new StaticMessageSource();
    echoing.setUseCodeAsDefaultMessage(true);
    Mismatch mismatch = WordingTest_NameSatisfier.exec(new Name("ab")).mismatches().get(0);

    assertThat(new Wording(echoing, Locale.ENGLISH).of(mismatch)).isEqualTo("is over 1");
  }
}
