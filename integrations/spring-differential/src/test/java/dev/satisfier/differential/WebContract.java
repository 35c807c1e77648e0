package dev.satisfier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds under Spring MVC and WebFlux alike, beside Hibernate Validator. */
abstract class WebContract extends Differential {
  @Test
  void eachFaultIsListedOnceUnderItsJsonName() throws Exception {
    start("Handlers$None");
    onlyAddsChecks(PATHS);
    for (String path : List.of("/body", "/validated", "/counted")) {
      send(path, BREAKS_BOTH).haveStatus(400).list("/nick_name size", "/user_id startsWith");
    }
    send("/list", BREAKS_BOTH).list("/1/nick_name size", "/1/user_id startsWith");
    send("/elements", BREAKS_OURS).haveStatuses(200, 400).list("/1/user_id startsWith");
    send("/map", BREAKS_BOTH).list("/7/nick_name size", "/7/user_id startsWith");
    send("/form", BREAKS_BOTH).list("/nickName size", "/userId startsWith");
    send("/draft", BREAKS_BOTH).haveStatus(409).say("2 faults");
    post("/counted?n=0", GOOD).haveStatus(400).list("?n min");
    post("/price", "{'net_cents':-1}").haveStatus(400).list("/net_cents inRange");
    post("/price-form", "netCents=-1").haveStatuses(500, 400).list("/netCents inRange");
    assertThat(with.log()).doesNotContain("BeanPostProcessorChecker", "Nothing enforces");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Subclass",
        "Xml",
        "Customizer",
        "BareProvider",
        "AddedByAdvice",
        "SetByController",
        "WrappedByController"
      })
  void theApplicationsOwnRuleIsStillEnforced(String application) throws Exception {
    start("Validators$" + application);
    onlyAddsChecks(PATHS);
    assertThat(send("/body", ROOT).haveStatus(400).after().faults())
        .singleElement()
        .asString()
        .startsWith("/nick_name ");
    send("/body", BREAKS_BOTH).list("/nick_name size", "/user_id startsWith");
    send("/draft", BREAKS_BOTH).say("2 faults");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SetIfNone", "AddedIfEmpty", "AddedByLibrary", "AddedThenWrapped"})
  void anEmptyBinderLooksEmptyToTheApplication(String application) throws Exception {
    start("Binders$" + application);
    onlyAddsChecks(PATHS);
    send("/body", ROOT).haveStatus(400);
    send("/form", ROOT).haveStatus(400);
    post("/signup", "name=ann&code=C-1").areAlike(200);
    post("/signup", "name=root&code=C-1").haveStatus(400).list(" reserved");
    post("/signup", "name=ann&code=1").haveStatuses(200, 400);
  }

  @Test
  void aBinderWithoutValidatorsStillHasTheSatisfiers() throws Exception {
    start("Binders$Stripped");
    onlyAddsChecks(PATHS);
  }

  @Test
  void theApplicationsValidatorsRunBeforeTheSatisfiers() throws Exception {
    start("Binders$AfterTheProvider");
    onlyAddsChecks(PATHS);
    send("/body", "{'nick_name':'root','user_id':'1'}").haveStatus(403);
    send("/form", "{'nick_name':'root','user_id':'1'}").haveStatus(403);
  }

  @Test
  void aSecretChangesNeitherTheValidatorNorItsErrors() throws Exception {
    start("Binders$Casting");
    post("/login", "{'password':'a long password','age':18}").areAlike(200);
    post("/login", "{'password':'a long password','age':17}").haveStatus(400);
    post("/login", "{'password':'passwordpassword'}").haveStatus(400);
    post("/account", "name=ann").areAlike(200);
    post("/account", "role=admin").haveStatus(400);
    post("/relogin", "{'password':'short'}").haveStatus(400);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/crowd", "/team"})
  void anIterableBodyIsCheckedByItsFields(String path) throws Exception {
    start("Containers");
    post(path, "{}").haveStatus(400);
    post(path, "{'users':[" + BREAKS_OURS + "]}").list("/users/0/user_id startsWith");
  }

  @Test
  void aListOfTheApplicationsOwnIsCheckedByItsElements() throws Exception {
    start("Containers");
    post("/queue", "[" + BREAKS_OURS + "]").list("/0/user_id startsWith");
    post("/set", "[" + GOOD + "]").areAlike(200);
    post("/set", "[" + BREAKS_JAKARTA + "]").haveStatus(400);
    post("/set", "[" + BREAKS_OURS + "]").haveStatuses(200, 400);
  }

  @Test
  void aParametersGroupsApplyToItsElements() throws Exception {
    start("Containers");
    post("/strict", "[{'number':'1'}]").areAlike(200);
    post("/strict", "[{}]").haveStatuses(200, 400).list("/0/number notNull");
  }

  @Test
  void aValidatorForSomeBindersStillValidatesEveryMethod() throws Exception {
    start("Validators$Narrow");
    onlyAddsChecks(PATHS);
    post("/counted?n=0", GOOD).haveStatus(400);
    start("Binders$Configured");
    post("/counted?n=0", GOOD).haveStatus(400);
  }

  @Test
  void groupsAndTheClockAreTheApplications() throws Exception {
    start("Validators$Groups");
    post("/contact", "{'phone':{}}").haveStatus(400).list("/phone/number notNull");
    post("/contact", "{'phone':{'number':'1','label':'too long'}}").areAlike(200);
    post("/phones", "[{}]").haveStatus(400).list("/0/number notNull");
    post("/phones", "[{'number':'1','label':'too long'}]").areAlike(200);
    post("/phone", "{'since':'2199-01-01'}").areAlike(200);
    post("/account", "{'user':" + BREAKS_OURS + "}")
        .haveStatus(400)
        .list("/owner notNull", "/user/user_id startsWith");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Own", "FromLibrary", "AdvisedValidatedController"})
  void theApplicationsHandlersGetWhatSpringThrows(String application) throws Exception {
    start("Handlers$" + application);
    onlyAddsChecks(PATHS);
    for (String path : PATHS) {
      Replies replies = send(path, BREAKS_JAKARTA);
      replies.areAlike(replies.before().status());
      String exception =
          path.equals("/draft") ? "1 faults" : replies.before().body().replaceAll("\\[.*", "");
      assertThat(send(path, BREAKS_OURS).after().body()).as(path).startsWith(exception);
    }
  }

  @Test
  void anInterfacesAnnotationsCount() throws Exception {
    start("Handlers$Generated");
    onlyAddsChecks(List.of("/body", "/list"));
    send("/list", BREAKS_JAKARTA).areAlike(422);
    assertThat(send("/list", BREAKS_OURS).after().body())
        .startsWith("ConstraintViolationException");
  }

  @Test
  void aSubclassStillWordsTheErrorsOfMethodValidation() throws Exception {
    start("Handlers$OwnCodes");
    assertThat(send("/list", BREAKS_JAKARTA).areAlike(422).after().body()).contains("ownSize");
    send("/list", BREAKS_OURS)
        .say("HandlerMethodValidationException[1 userId startsWith must start with \"U-\"]");
  }

  @Test
  void aValidatedControllersListIsABadRequestAndNoServerError() throws Exception {
    start("Handlers$ValidatedController");
    send("/list", BREAKS_OURS).haveStatuses(200, 400).list("/1/user_id startsWith");
    send("/elements", BREAKS_BOTH)
        .haveStatuses(500, 400)
        .list("/1/nick_name size", "/1/user_id startsWith");
    send("/draft", BREAKS_OURS).haveStatuses(200, 409);
    post("/counted?n=0", GOOD).haveStatus(500);
  }

  @Test
  void aBrowserGetsTheErrorPage() throws Exception {
    start("Handlers$None");
    String browser = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
    for (Replies replies :
        List.of(
            send("/form", BREAKS_JAKARTA, "Accept", browser).haveStatus(400),
            send("/form", BREAKS_OURS, "Accept", browser).haveStatuses(200, 400),
            post("/price-form", "netCents=-1", "Accept", browser).haveStatuses(500, 400))) {
      assertThat(replies.after().body()).contains("Whitelabel Error Page");
    }
    send("/form", BREAKS_OURS, "Accept", "application/json, text/html").list("/userId startsWith");
  }

  @Test
  void theSettingChoosesWhichFailuresGetOurBody() throws Exception {
    start("Handlers$None --satisfier.problem-details=satisfied");
    send("/body", BREAKS_JAKARTA).list("/nick_name size");
    assertThat(post("/counted?n=0", GOOD).haveStatus(400).after().body()).contains("timestamp");

    start("Handlers$None --satisfier.problem-details=none");
    onlyAddsChecks(PATHS);
    assertThat(send("/body", BREAKS_OURS).after().body()).contains("timestamp");

    assertThat(run("Handlers$None --satisfier.problem-details=some").get(1)).isEqualTo("failed");
    assertThat(with.log()).contains("satisfier.problem-details", "SATISFIED");
  }

  @Test
  void bootsOwnProblemDetailsListTheFaults() throws Exception {
    start(
        "Handlers$None --spring.mvc.problemdetails.enabled=true --spring.webflux.problemdetails.enabled=true");
    send("/body", BREAKS_BOTH).haveStatus(400).list("/nick_name size", "/user_id startsWith");
    send("/list", BREAKS_OURS).list("/1/user_id startsWith");
    post("/price", "{'net_cents':-1}").haveStatus(400).list("/net_cents inRange");
  }

  @Test
  void aProvidersErrorsQuoteNoSecret() throws Exception {
    start("Secrets --logging.level.org.springframework.web.servlet=DEBUG");
    List<Replies> all =
        List.of(
            post("/envelope", "{'value':{'number':'hunter2'}}").haveStatus(400),
            post("/envelopes", "[{'value':{'number':'hunter2'}}]").haveStatus(400),
            post("/logins", "{'all':[{'password':'hunter2-is-long'}]}").haveStatus(400),
            post("/echo", "password=hunter2").haveStatus(200));
    all.get(0).list("/value/number size");
    all.get(1).list("/0/value/number size");
    assertThat(all.get(3).before().body()).contains("hunter2");
    assertThat(all).allSatisfy(one -> assertThat(one.after().body()).doesNotContain("hunter2"));
    assertThat(with.log()).doesNotContain("hunter2");
  }

  @Test
  void aSecretAloneMakesComponentsRequiredUnlessNullsAreAllowed() throws Exception {
    start("Boundaries");
    post("/pin", "{}").haveStatuses(200, 400).list("/code required", "/label required");
    post("/optional-pin", "{}").areAlike(200);
  }

  @Test
  void defaultsAndKeysDoNotChangeWhatSpringBinds() throws Exception {
    start("Boundaries");
    post("/paging", "{'by':'age','order':'name'}").areAlike(200).say("null name");
    post("/paging-form", "by=age&order=name").areAlike(200).say("null name");
  }

  @Test
  void aBodyThatJacksonCannotBindHasEveryFaultListed() throws Exception {
    start("Unbound");

    Replies replies =
        post(
            "/booking",
            "{'guest_count':'many','booking_id':'7','day':'MONDY','card_number':'hunter2'}");

    replies
        .haveStatus(400)
        .list("/booking_id startsWith", "/guest_count type", "/day oneOf", "/card_number length");
    assertThat(replies.after().body()).doesNotContain("many", "MONDY", "hunter2");
    post("/bookings", "[null,{'booking_id':[]},7]")
        .list("/1/booking_id type", "/1/guest_count required", "/2 type");
    post("/offer", "{'kind':'room','beds':0,'floor':{}}").list("/beds inRange", "/floor type");
    post("/offer", "{'kind':'tent'}").list("/kind oneOf");
    post("/booking", "{'booking_id':").haveStatus(400).list(" syntax");
    assertThat(with.log()).doesNotContain("hunter2", "Cannot list");
  }

  @Test
  void whatJacksonTakesIsNoFaultBesideWhatItRefuses() throws Exception {
    start("Unbound");
    String lenient =
        "{'booking_id':'B-1','guest_count':'2','card_number':123456789012,'wishes':['a','a'],'other':1";

    post("/booking", lenient + "}").areAlike(200).say("B-1 2");
    post("/booking", lenient + ",'day':[]}").haveStatus(400).list("/day type");
    post("/unchecked", "{'booking_id':'7','day':[]}").haveStatus(400).list("/day type");
    String untidy = "{'code':' ab  ','size':0,'mark':'x',";
    post("/tidied", untidy + "'tags':[],'beds':1,'floor':1}").areAlike(200);
    post("/tidied", untidy + "'tags':['ab'],'beds':0,'floor':[]}")
        .list("/tags/0 length", "/beds inRange", "/floor type");
    Replies refused = post("/booking", lenient + ",'stay':{'from':2,'to':1}}");
    refused.haveStatus(400).list("/stay constructor");
    assertThat(refused.after().body()).doesNotContain("internal text");
  }

  @Test
  void anUnboundBodyIsLeftToSpringWhereTheParserReadsOtherwiseOrItIsTooLong() throws Exception {
    start("Unbound --satisfier.recorded-body-size=100B");
    String padding = " ".repeat(20_000);

    post("/booking", "{'booking_id':'B-1','guest_count':[]}").list("/guest_count type");
    post("/booking", "{'booking_id':'B-1'," + padding + "'guest_count':1}").areAlike(200);
    for (Replies replies :
        List.of(
            post("/booking", "{'guest_count':[]" + padding + "}"),
            post("/defaulted", "{'page':[]}"))) {
      assertThat(replies.haveStatus(400).after().body()).contains("timestamp");
    }
    start("Unbound --spring.jackson.mapper.accept-case-insensitive-properties=true");
    assertThat(post("/booking", "{'BOOKING_ID':'B-1','guest_count':[]}").after().body())
        .contains("timestamp");
  }

  @Test
  void anUnknownKeyIsListedIfTheMapperRefusesIt() throws Exception {
    start("Unbound --spring.jackson.deserialization.fail-on-unknown-properties=true");

    post("/booking", "{'booking_id':'B-1'," + " ".repeat(20_000) + "'guests':1}")
        .list("/guest_count required", "/guests unexpected");
    post("/booking", "{'guests':1," + " ".repeat(20_000) + "'booking_id':'1'}")
        .list("/booking_id startsWith", "/guest_count required", "/guests unexpected");
  }

  @Test
  void aServicesRefusalThatNothingHandlesIsAServerError() throws Exception {
    start("Boundaries");
    post("/add", BREAKS_JAKARTA).haveStatus(500);
    assertThat(post("/add", BREAKS_OURS).haveStatuses(200, 500).after().body())
        .doesNotContain("startsWith");
  }

  @Test
  void signaturesMayNameAnAbsentClass() throws Exception {
    start("StartUp$AbsentClasses");
    send("/body", BREAKS_OURS).haveStatuses(200, 400);
  }
}
