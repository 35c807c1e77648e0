package dev.satisfier.differential;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListenersTest extends Differential {
  @Override
  String withoutJars() {
    return REACTIVE + JACKSON_2_ON_BOOT_4;
  }

  @ParameterizedTest
  @CsvSource({"Plain, 200", "OwnValidator, 422", "OwnFactory, 422"})
  void aPayloadMeetsItsSatisfierAndAnyValidatorThatItHad(String application, int status)
      throws Exception {
    start("Listeners$" + application);
    onlyAddsChecks(List.of("/kafka", "/rabbit", "/jms", "/stomp"));
    post("/kafka", BREAKS_JAKARTA).haveStatuses(status, 422);
    for (String broker : List.of("/kafka", "/rabbit", "/jms")) {
      post(broker, BREAKS_OURS).haveStatuses(200, 422).say("MethodArgumentNotValidException");
    }
  }

  @Test
  void aFactoryOnThePostProcessorIsKept() throws Exception {
    start("Listeners$OwnProcessor");
    for (String broker : List.of("/kafka", "/rabbit", "/jms")) {
      post(broker, BREAKS_OURS).haveStatuses(200, 422);
      post(broker, "{'nick_name':'root'}").areAlike(422);
    }
  }
}
