package dev.satisfier.data;

import static dev.satisfier.data.Shapes.*;
import static dev.satisfier.data.Trees.faults;
import static dev.satisfier.data.Trees.json;
import static dev.satisfier.data.Trees.messages;
import static dev.satisfier.expect.Expectations.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClosestBranchTest {
  private static final Expectation<Object> PAYMENT =
      anyOf(
          object().key("type", "cash").key("amount", number()),
          object()
              .key("type", "card")
              .key("amount", number())
              .key("number", string())
              .key("holder", string())
              .key("expiry", string())
              .key("cvc", string()),
          object()
              .key("type", oneOf("sepa", "swift"))
              .keys(KeyRule.or(KeyRule.key("iban"), KeyRule.key("account"))));

  @Test
  void theTagDecidesHoweverMuchElseIsWrong() {
    assertThat(faults(PAYMENT, "{'type': 'card', 'amount': 1}"))
        .containsExactly("number required", "holder required", "expiry required", "cvc required");
  }

  @Test
  void theTagDecidesAgainstABranchThatFitsOtherwise() {
    assertThat(
            faults(
                PAYMENT,
                "{'type': 'sepa', 'amount': 1, 'number': '', 'holder': '', 'expiry': '', 'cvc': ''}"))
        .containsExactly("keys");
  }

  @Test
  void anUnknownTagNamesEveryTag() {
    assertThat(messages(PAYMENT, "{'type': 'csh', 'amount': 1}"))
        .containsExactly("type must be one of \"cash\", \"card\", \"sepa\", \"swift\"");
  }

  @Test
  void withoutATagTheBranchThatFitsMostIsReported() {
    assertThat(faults(PAYMENT, "{'amount': 1, 'number': '', 'holder': '', 'expiry': '', 'cvc': 1}"))
        .containsExactly("type required", "cvc type");
  }

  @Test
  void aConstantThatAllBranchesShareIsNoTag() {
    Expectation<Object> call =
        anyOf(
            shape(json("{'rpc': '2.0', 'method': 'ping'}")),
            shape(json("{'rpc': '2.0', 'method': 'add', 'unit': 'm', 'scale': 1}")));

    assertThat(messages(call, "{'rpc': '1.0', 'method': 'add', 'unit': 'km', 'scale': 2}"))
        .containsExactly("rpc must equal \"2.0\"", "unit must equal \"m\"", "scale must equal 1");
  }

  @Test
  void aTagMayBeNestedOrLeadATuple() {
    Expectation<Object> nested =
        anyOf(
            object().at("meta.kind", "a"),
            object().at("meta.kind", "b").key("x", 1).key("y", 1).key("z", 1));
    Expectation<Object> tuple = anyOf(shape(List.of("stop")), shape(List.of("go", 1, 1, 1, 1)));

    assertThat(faults(nested, "{'meta': {'kind': 'b'}}"))
        .containsExactly("x required", "y required", "z required");
    assertThat(faults(tuple, "['go']")).hasSize(4).allMatch(fault -> fault.endsWith("required"));
  }

  @Test
  void unionsNestAndKeepTheirPaths() {
    var order = object().key("payments", every(anyOf(isNull(), string(), PAYMENT)));

    assertThat(faults(order, "{'payments': [null, {'type': 'cash', 'amount': '1'}, 5]}"))
        .containsExactly("payments[1].amount type", "payments[2] anyOf");
  }

  @Test
  void theOnlyBranchOfTheValuesTypeIsReported() {
    assertThat(faults(anyOf(number(), string(notBlank())), "' '")).containsExactly("notBlank");
    assertThat(faults(anyOf(number(lt(0)), number(gt(9))), "5")).containsExactly("anyOf");
  }
}
