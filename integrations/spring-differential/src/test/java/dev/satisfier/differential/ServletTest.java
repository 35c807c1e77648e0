package dev.satisfier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServletTest extends WebContract {
  @Override
  String withoutJars() {
    return REACTIVE + BROKERS + JACKSON_2_ON_BOOT_4;
  }

  @ParameterizedTest
  @CsvSource({
    "SpringValidator, 400",
    "ProviderByController, 400",
    "OwnInitializer, 400",
    "DecoratedEarly, 403",
    "DecoratedLate, 403"
  })
  void mvcsOwnSetUpStands(String application, int status) throws Exception {
    start("Mvc$" + application);
    onlyAddsChecks(PATHS);
    send("/body", ROOT).haveStatus(status);
  }

  @Test
  void methodValidationOutlastsAChangeOfTheBindersValidator() throws Exception {
    start("Mvc$LateInitializer");
    send("/list", BREAKS_JAKARTA).areAlike(422);
    send("/counted", BREAKS_JAKARTA).areAlike(422);
  }

  @Test
  void aBindingResultHasEachFaultOnceAndNoSecretWhoeverSetTheProvider() throws Exception {
    start("Binders$ProviderForForms");
    assertThat(post("/form", "password=hunter2").after().body())
        .startsWith("1 faults")
        .doesNotContain("hunter2");
    assertThat(post("/body", "{'password':'hunter2'}").after().body())
        .startsWith("1 faults")
        .doesNotContain("hunter2");
    assertThat(post("/form", "password=hunter2&age=x").after().body())
        .startsWith("2 faults")
        .doesNotContain("hunter2");
  }

  @Test
  void aHandlerThatIsMappedTooLateKeepsItsValidatorAndIsNamed() throws Exception {
    start("Mvc$LateHandler");
    send("/body", GOOD).areAlike(200);
    send("/body", ROOT).haveStatus(400);
    assertThat(with.log())
        .containsOnlyOnce("may not check the requests of apps.Mvc$LateHandler$Own");
  }

  @Test
  void lazyInitializationLosesNoCheck() throws Exception {
    start("Binders$SetIfNone --spring.main.lazy-initialization=true");
    onlyAddsChecks(PATHS);
  }

  @Test
  void mvcMayBeConfiguredByHand() throws Exception {
    start("Mvc$OwnConfiguration");
    post("/body", "{'nickName':'a'}").haveStatus(400);
    post("/elements", "[{'userId':'1'}]").haveStatuses(200, 400).list("/0/userId startsWith");
  }

  @Test
  void aLazyCollectionIsNotLoaded() throws Exception {
    start("Mvc$Lazy");
    post("/team", "{'lead':" + GOOD + "}").areAlike(200);
    post("/team", "{'guests':[" + BREAKS_OURS + "]}").list("/guests/0/user_id startsWith");
  }

  @Test
  void eachPartIsCheckedIfItAsksToBe() throws Exception {
    start("Mvc$Lazy");
    parts(GOOD, BREAKS_OURS, GOOD).areAlike(200);
    parts(BREAKS_OURS, GOOD, GOOD).haveStatuses(200, 400).list("/user_id startsWith");
    parts(GOOD, GOOD, BREAKS_OURS).haveStatuses(200, 400).list("/0/user_id startsWith");
  }

  @ParameterizedTest
  @CsvSource({
    "Resolver, 418",
    "OwnProblem, 422",
    "Page, 400",
    "PageFor400, 400",
    "Attributes, 400"
  })
  void theApplicationsResolversAndErrorPagesComeFirst(String application, int status)
      throws Exception {
    start("MvcErrors$" + application);
    for (String path : List.of("/body", "/list", "/form")) {
      Replies replies = send(path, BREAKS_JAKARTA).areAlike(status);
      assertThat(send(path, BREAKS_OURS).after()).isEqualTo(replies.before());
    }
  }

  @Test
  void aConstructorsRefusalReachesAHandlerAsSpringThrowsIt() throws Exception {
    start("Handlers$Own");
    post("/price", "{'net_cents':-1}").areAlike(422).say("HttpMessageNotReadableException[]");
    start("Handlers$CatchAll");
    post("/price-form", "netCents=-1").areAlike(422).say("BeanInstantiationException");
  }

  @Test
  void theApplicationsOwnExceptionsKeepTheirStatus() throws Exception {
    start("MvcErrors$OwnExceptions");
    post("/invalid", GOOD).haveStatus(400).list("/nick_name taken");
    post("/conflict", GOOD).haveStatus(409);
  }

  @Test
  void aServiceRefusesWithOneExceptionForAllFaults() throws Exception {
    start("Services");
    post("/add", GOOD).areAlike(200);
    post("/keep", BREAKS_BOTH).areAlike(200);
    post("/add", BREAKS_JAKARTA).areAlike(422);
    post("/add-all", "[" + BREAKS_OURS + "]")
        .haveStatuses(200, 422)
        .say(
            "ConstraintViolationException[addAll.users[0].userId StartsWith must start with \"U-\"]");
    assertThat(post("/add", BREAKS_BOTH).after().body())
        .containsOnlyOnce("add.user.nickName Size")
        .containsOnlyOnce("add.user.userId StartsWith");

    start("Services --spring.validation.method.adapt-constraint-violations=true");
    post("/add", BREAKS_JAKARTA).areAlike(422);
    post("/add", BREAKS_OURS)
        .say("MethodValidationException[userId startsWith must start with \"U-\"]");

    start("OwnMethodValidation");
    post("/add", ROOT).areAlike(422);
    assertThat(post("/add", BREAKS_OURS).haveStatuses(200, 422).after().body())
        .startsWith("MethodValidationException");
  }

  @Test
  void propertiesMeetEveryValidator() throws Exception {
    String application = "StartUp$OwnPropertiesValidator --limits.";
    start(application + "depth=1");
    assertThat(run(application + "depth=13")).containsOnly("failed");
    assertThat(run(application + "name=a")).containsOnly("failed");
    assertThat(run(application + "depth=-1")).containsOnlyOnce("failed").endsWith("failed");
  }

  @Test
  void aSliceChecksToo() throws Exception {
    assertThat(run("Slices$Servlet")).as(with::log).containsExactly("200", "400");
  }

  private Replies parts(String user, String unchecked, String checked) throws Exception {
    String part =
        "--b\r\nContent-Disposition: form-data; name='%s'\r\nContent-Type: application/json\r\n\r\n%s\r\n";
    return post(
        "/parts",
        part.formatted("user", user)
            + part.formatted("unchecked", "[" + unchecked + "]")
            + part.formatted("checked", "[" + checked + "]")
            + "--b--\r\n",
        "Content-Type",
        "multipart/form-data; boundary=b");
  }
}
