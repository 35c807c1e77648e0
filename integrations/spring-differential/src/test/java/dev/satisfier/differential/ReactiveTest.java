package dev.satisfier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReactiveTest extends WebContract {
  @Override
  String withoutJars() {
    return SERVLET + BROKERS + JACKSON_2_ON_BOOT_4;
  }

  @Test
  void monosAndFluxesAreChecked() throws Exception {
    start("Fluxes$Streams");
    onlyAddsChecks(List.of("/mono"));
    post("/mono", BREAKS_BOTH).list("/nick_name size", "/user_id startsWith");
    post("/flux", "[" + GOOD + "," + GOOD + "]").areAlike(200);
    post("/flux", "[" + GOOD + "," + BREAKS_OURS + "]")
        .haveStatuses(200, 400)
        .list("/1/user_id startsWith");
    post("/recovered", BREAKS_OURS).say("recovered");
    post("/feed", "[" + GOOD + "]").areAlike(200).say("ok");
    post("/feed", "[" + BREAKS_OURS + "]").say("violated");
    assertThat(post("/mono", BREAKS_OURS, "Accept-Language", "de").after().body())
        .contains("muss mit");
  }

  @Test
  void aServicesFluxFailsWhenItIsReadAndNotWhenItIsPassed() throws Exception {
    start("Fluxes$Streams");
    post("/feed-one", BREAKS_JAKARTA).areAlike(200).say("violated");
    post("/feed-one", BREAKS_OURS).haveStatus(200).say("violated");
  }

  @Test
  void aConfigurersValidatorStands() throws Exception {
    start("Fluxes$SpringValidator");
    onlyAddsChecks(List.of("/body", "/counted", "/form", "/list"));
    send("/body", ROOT).haveStatus(400);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Filter", "ErrorHandler"})
  void theApplicationsFiltersAndErrorHandlersComeFirst(String application) throws Exception {
    start("Fluxes$" + application);
    Replies replies = send("/body", BREAKS_JAKARTA);
    replies.areAlike(replies.before().status());
    assertThat(send("/body", BREAKS_OURS).after()).isEqualTo(replies.before());
  }

  @Test
  void aConstructorsRefusalReachesAHandlerAsSpringThrowsIt() throws Exception {
    start("Handlers$CatchAll");
    post("/price", "{'net_cents':-1}").areAlike(422).say("ServerWebInputException");
    post("/price-form", "netCents=-1").areAlike(422).say("BeanInstantiationException");
  }

  @Test
  void aFunctionalEndpointInjectsTheValidator() throws Exception {
    with.start("Fluxes$Functional");
    assertThat(with.post("/users", GOOD).status()).isEqualTo(200);
    assertThat(with.post("/users", BREAKS_BOTH).body()).isEqualTo("2 faults");
  }

  @Test
  void aSliceChecksToo() throws Exception {
    assertThat(run("Slices$Reactive")).as(with::log).containsExactly("200", "400");
  }
}
