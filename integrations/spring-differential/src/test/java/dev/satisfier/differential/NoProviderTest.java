package dev.satisfier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These applications have not even Jakarta Validation's API until the starter brings it. */
class NoProviderTest extends Differential {
  @Override
  String withoutJars() {
    return PROVIDER + BROKERS + JACKSON_2_ON_BOOT_4;
  }

  @ParameterizedTest
  @ValueSource(strings = {"servlet", "reactive"})
  void theSatisfiersAloneCheckEveryKindOfParameter(String stack) throws Exception {
    start("Validators$AddedByAdvice --spring.main.web-application-type=" + stack);
    for (String path : PATHS) {
      send(path, GOOD).areAlike(200);
      send(path, BREAKS_OURS).haveStatuses(200, path.equals("/draft") ? 409 : 400);
    }
    send("/validated", ROOT).haveStatus(400);
    send("/elements", BREAKS_BOTH).list("/1/nick_name size", "/1/user_id startsWith");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SetIfNone", "AddedIfEmpty"})
  void aValidatorForBindersWithoutOneStillRuns(String application) throws Exception {
    start("Binders$" + application);
    send("/validated", ROOT).haveStatus(400);
    post("/query", "nickName=root").haveStatus(400);
    post("/query", "userId=1").haveStatuses(200, 400);
  }

  @Test
  void aBinderCanStillBeConfigured() throws Exception {
    start("Binders$Configured");
    for (String path : PATHS) {
      send(path, GOOD).areAlike(200);
      send(path, BREAKS_OURS).haveStatuses(200, path.equals("/draft") ? 409 : 400);
    }
    post("/signup", "code=1").haveStatuses(200, 400);
  }

  @Test
  void aProxyBreaksNoService() throws Exception {
    start("Circle --spring.main.allow-circular-references=true");
    post("/add", GOOD).areAlike(200).say("users");
    post("/add", BREAKS_OURS).haveStatuses(200, 500);
    assertThat(with.log()).contains("parameters of apps.Circle$Counter", "add.user.userId");
  }

  @Test
  void aValidatedControllerNeedsNoProxy() throws Exception {
    start("Handlers$ValidatedController");
    send("/list", BREAKS_OURS).haveStatuses(200, 400).list("/1/user_id startsWith");
    send("/elements", BREAKS_OURS).haveStatuses(200, 400).list("/1/user_id startsWith");
  }

  @Test
  void aServiceIsChecked() throws Exception {
    with.start("Services");
    assertThat(with.post("/add", GOOD).status()).isEqualTo(200);
    assertThat(with.post("/add", BREAKS_OURS).body()).contains("add.user.userId StartsWith");
  }

  @Test
  void validatedPropertiesStartWithoutOurAutoConfiguration() throws Exception {
    start("StartUp$ValidatedProperties");
    start(
        "StartUp$ValidatedProperties --spring.autoconfigure.exclude=dev.satisfier.spring.SatisfierAutoConfiguration");
    assertThat(run("Slices$Json")).as(with::log).containsExactly("1", "1");
  }

  @Test
  void whatNothingAppliesIsNamedAtStartUp() throws Exception {
    start("StartUp$Warned");
    post("/forgotten", "{'title':' '}").areAlike(200);
    assertThat(
            with.log().lines().filter(line -> line.contains("WARN")).collect(Collectors.joining()))
        .contains(
            "annotations on forgotten.Ticket, forgotten.Ticket$Tags, for which",
            "annotations on forgotten.Ticket$Note, for which",
            "Add satisfier-processor",
            "@Default of apps.StartUp$Search.size in a form",
            "@Default of apps.StartUp$Cache.size in configuration",
            "parameters of apps.StartUp$Warned$Sealed")
        .doesNotContain("Unchecked", "days");
  }
}
