package dev.satisfier.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.annotation.Spec;
import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.Default;
import java.util.List;
import org.junit.jupiter.api.Test;

class SequenceTest {
  @Spec
  record Name(@Size(min = 2) String text) {}

  @Test
  void aSequenceThatTheProcessorDidNotSeeSelectsItsSteps() {
    // Processors are not shown local types, as they are not shown those of another jar.
    interface Later {}
    @GroupSequence({Later.class, Default.class})
    interface Inner {}
    @GroupSequence(Inner.class)
    interface Outer {}

    Satisfier satisfier = Satisfier.of(Name.class);
    assertThat(satisfier.rules(List.of(Later.class)).test(new Name("a"))).isTrue();
    assertThat(satisfier.rules(List.of(Outer.class)).test(new Name("a"))).isFalse();
    assertThat(satisfier.rules(List.of(Outer.class)).test(new Name("ab"))).isTrue();
  }
}
