package dev.satisfier.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What a client sees over HTTP, whether Hibernate Validator is there or not. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ShopContract {
  static final String BAD_ORDER =
      "{'id':'17','contact':'nobody','order_lines':[{'sku':'A','quantity':0}]}";
  static final String BAD_BASKET =
      """
      {'customer':{'nick_name':'x'}, 'shelves':{'top':[{'sku':' ','quantity':1}]},
       'payment':{'type':'card','card_holder':'y'}}""";

  Fork shop;

  abstract String withoutJars();

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    shop =
        new Fork(
            folder,
            withoutJars(),
            "shop.Shop",
            "--logging.level.org.springframework.web=TRACE",
            "--logging.level.org.springframework.http=TRACE",
            "--logging.level.org.springframework.validation=TRACE",
            "--logging.level.org.springframework.boot.context.properties=TRACE");
  }

  @AfterAll
  void stop() {
    shop.close();
  }

  @Test
  void aValidBodyReachesItsHandler() throws Exception {
    String order = "{'id':'ORD-1','contact':'a@example.com','order_lines':[]}";
    assertThat(shop.post("/orders", order).body()).isEqualTo("placed ORD-1");
    assertThat(shop.post("/drafts", order).body()).isEqualTo("fine");
    assertThat(shop.post("/lines", "[{'sku':'A','quantity':1}]").body()).isEqualTo("added 1");
  }

  @Test
  void theProblemListsEveryFaultUnderItsJsonName() throws Exception {
    Fork.Reply reply = shop.post("/orders", BAD_ORDER);
    try (InputStream expected = getClass().getResourceAsStream("/problem.json")) {
      // An older Spring adds these two members.
      JsonNode problem = ((ObjectNode) reply.json()).without(List.of("type", "instance"));
      assertThat(problem).isEqualTo(JsonMapper.shared().readTree(expected));
    }
    assertThat(reply.faults()).hasSize(3);
  }

  @Test
  void aBodyWithoutValidIsNotChecked() throws Exception {
    assertThat(shop.post("/unchecked", BAD_ORDER).status()).isEqualTo(200);
  }

  @Test
  void messagesAreInTheRequestsLanguageOrInEnglish() throws Exception {
    String order = "{'contact':'a@example.com','order_lines':[]}";
    assertThat(shop.post("/orders", order, "Accept-Language", "de-CH, en;q=0.5").details())
        .containsExactly("ist erforderlich");
    assertThat(shop.post("/orders", order, "Accept-Language", "ja").details())
        .containsExactly("は必須です");
    assertThat(shop.post("/orders", order, "Accept-Language", "fi").details())
        .containsExactly("is required");
  }

  @Test
  void listsArraysAndOptionalsAreLookedInto() throws Exception {
    String lines = "[{'sku':'A','quantity':1},{'sku':'','quantity':0}]";
    assertThat(shop.post("/lines", lines).faults())
        .containsExactly("/1/sku notBlank", "/1/quantity inRange");
    assertThat(shop.post("/array", lines).faults())
        .containsExactly("/1/sku notBlank", "/1/quantity inRange");
    assertThat(shop.post("/optional", BAD_ORDER).faults()).hasSize(3);
    assertThat(shop.post("/optional", "").status()).isEqualTo(200);
  }

  @Test
  void aLongListOfFaultsIsCutAndSaysSo() throws Exception {
    String lines =
        "[" + String.join(",", Collections.nCopies(1200, "{'sku':'A','quantity':0}")) + "]";
    Fork.Reply reply = shop.post("/lines", lines);
    assertThat(reply.faults()).hasSize(1000);
    assertThat(reply.json().get("truncated").asBoolean()).isTrue();
  }

  @Test
  void aTypeArgumentIsCheckedAndEachFaultListedOnce() throws Exception {
    assertThat(
            shop.post(
                    "/envelopes", "{'version':0,'page':{'items':[null,{'sku':'A','quantity':0}]}}")
                .faults())
        .containsExactlyInAnyOrder(
            "/version inRange", "/page/items/0 required", "/page/items/1/quantity inRange");
  }

  @Test
  void mapKeysAreEscapedAndNeverRenamed() throws Exception {
    Fork.Reply reply = shop.post("/stock", "{'by_sku':{'aB/~].[':-1,'muchTooLong':1}}");
    assertThat(reply.faults())
        .containsExactly("/by_sku/aB~1~0].[ inRange", "/by_sku/muchTooLong length");
    assertThat(reply.json().at("/errors/1/key").asBoolean()).isTrue();
  }

  @Test
  void aPointerEndsAtASet() throws Exception {
    assertThat(shop.post("/tags", "{'names':['a',' ']}").faults())
        .containsExactly("/names notBlank");
  }

  @Test
  void pointersFollowValueTypesAndUnwrappedRecords() throws Exception {
    assertThat(shop.post("/parcels", "{'sku':'x','to_zip_code':'1'}").faults())
        .containsExactly("/sku startsWith", "/to_zip_code length");
  }

  @Test
  void aRuleAcrossComponentsIsAtTheRoot() throws Exception {
    assertThat(shop.post("/periods", "{'from':2,'to':1}").faults()).containsExactly(" check");
  }

  @Test
  void recordsInsideAClassAreChecked() throws Exception {
    assertThat(shop.post("/baskets", BAD_BASKET).faults())
        .containsOnlyOnce(
            "/customer/nick_name size",
            "/shelves/top/0/sku notBlank",
            "/payment/card_holder length");
  }

  @Test
  void groupsComeFromValidated() throws Exception {
    String customer = "{'nick_name':'x'}";
    assertThat(shop.post("/customers", customer).faults()).containsExactly("/nick_name size");
    assertThat(shop.post("/customers/strict", customer).faults())
        .singleElement()
        .asString()
        .startsWith("/phone ");
    assertThat(shop.post("/customers/all", "[" + customer + "]").faults())
        .singleElement()
        .asString()
        .startsWith("/0/phone ");
  }

  @Test
  void aQueryListsFailedConversionsBesideBrokenRules() throws Exception {
    assertThat(shop.get("/search?q=ab&page=1").status()).isEqualTo(200);
    assertThat(shop.get("/search?q=a&page=0&lines%5B0%5D.sku=A&lines%5B0%5D.quantity=0").faults())
        .containsExactly("/q length", "/page inRange", "/lines/0/quantity inRange");
    Fork.Reply reply = shop.get("/search?q=a&page=seventh");
    assertThat(reply.faults()).containsExactly("/page typeMismatch", "/q length");
    assertThat(reply.body()).contains("must be of type int").doesNotContain("seventh");
    assertThat(shop.get("/search?q=ab").details()).containsExactly("is required");
  }

  @Test
  void aFailedConversionHidesNoFaultUnderMethodValidation() throws Exception {
    assertThat(shop.get("/search/counted?n=1&q=a&page=seventh").faults())
        .containsExactly("/page typeMismatch", "/q length");
    assertThat(shop.get("/search/counted?n=1&q=a&page=1").faults()).containsExactly("/q length");
  }

  @Test
  void aConstructorsRefusalIsPlacedInTheBody() throws Exception {
    assertThat(shop.post("/quote", "{'unit_prices':[{'net_cents':1},{'net_cents':-1}]}").faults())
        .containsExactly("/unit_prices/1/net_cents inRange");
    assertThat(shop.post("/price", "{'net_cents':-1}").faults())
        .containsExactly("/net_cents inRange");
  }

  @Test
  void aConstructorsRefusalIsPlacedInTheQueryOrThePath() throws Exception {
    assertThat(
            shop.get("/quote?unitPrices%5B0%5D.netCents=1&unitPrices%5B1%5D.netCents=-1").faults())
        .containsExactly("/unitPrices/1/netCents inRange");
    assertThat(shop.get("/price?netCents=-1").body()).isEqualTo("netCents:inRange -1");
    assertThat(shop.get("/codes/x").faults()).containsExactly("?code startsWith");
  }

  @Test
  void aRefusalInTheApplicationsOwnLogicIsNotTheClientsFault() throws Exception {
    assertThat(shop.get("/bug").status()).isEqualTo(500);
  }

  @Test
  void aBindingResultTakesTheFaults() throws Exception {
    assertThat(shop.post("/drafts", BAD_ORDER).body()).isEqualTo("id must start with \"ORD-\"");
  }

  @Test
  void messageSourceEntriesWinAndOtherTextIsNoTemplate() throws Exception {
    String note = "{'text':'','title':'{0}','coupon':'long'}";
    List<String> expected =
        List.of(
            "isn't {0} or {unclosed", "must start with \"{0}'\"", "coupon is no coupon of ours");
    assertThat(shop.post("/notes", note).details()).isEqualTo(expected);
    assertThat(shop.post("/notes/resolved", note).json().valueStream().map(JsonNode::asString))
        .isEqualTo(expected);
  }

  @Test
  void anEntrysSecondArgumentIsTheRuleAsTerseText() throws Exception {
    assertThat(shop.post("/vouchers", "{'code':'long'}").details())
        .containsExactly("breaks length(0, 3)");
  }

  @Test
  void aJakartaConstraintKeepsItsCodeAndArguments() throws Exception {
    assertThat(shop.post("/customers", "{'nick_name':'x'}").details())
        .containsExactly("needs 2 to 9 letters");
  }

  @Test
  void aConstraintsKeyMayBeInTheMessageSource() throws Exception {
    String review =
        """
        {'whole':'long', 'inside':'long', 'nested':'long', 'escaped':'long', 'twice':'long',
         'agreed':false, 'own':'long'}""";
    assertThat(shop.post("/reviews", review).details())
        .containsExactly(
            "can't be over 3 letters",
            "sorry, can't be over 3 letters!",
            "(can't be over 3 letters)",
            "{review.long}",
            "can't be over 2 letters",
            "must be ticked",
            "is wordy");
  }

  @Test
  void theArgumentsAreThoseOfTheConstraintThatFailed() throws Exception {
    assertThat(shop.post("/albums", "{'tags':['ab'],'title':'abc'}").details())
        .containsExactly("takes one letter", "takes 2 letters", "needs a name");
  }

  @Test
  void aFieldsLabelIsNotTakenForItsMessage() throws Exception {
    String order = "{'id':'ORD-1','contact':'nobody','order_lines':[]}";
    assertThat(shop.post("/orders", order).details()).containsExactly("must be an e-mail address");
  }

  @Test
  void theApplicationsAdviceAndValidatorsStillApply() throws Exception {
    assertThat(shop.post("/own", BAD_ORDER))
        .extracting(Fork.Reply::status, Fork.Reply::body)
        .containsExactly(422, "3 faults");
    assertThat(shop.post("/standard", BAD_ORDER).faults())
        .hasSize(4)
        .contains("/contact taken", "/id startsWith");
  }

  @Test
  void sensitiveValuesStayOutOfProblemsAndOfTheLog() throws Exception {
    assertThat(shop.post("/login", "{'user':'a','password':'hunter2-is-long'}").status())
        .isEqualTo(200);
    List<Fork.Reply> replies =
        List.of(
            shop.post("/login", "{'user':'a','password':'hunter2','answers':{'hunter2':'x'}}"),
            shop.submit("/login-form", "user=a&password=hunter2&pin=hunter2"),
            shop.post("/login", "{'user':'a','pin':'hunter2'}"),
            shop.post("/login", "{'user':'a','answers':{'hunter2':[]}}"),
            shop.post("/login", "{'user':'a','password':hunter2}"));
    assertThat(replies).allSatisfy(reply -> assertThat(reply.status()).isEqualTo(400));
    assertThat(replies.get(0).faults())
        .containsExactly("/password length", "/answers/<hidden> length");
    assertThat(replies.get(1).faults()).containsExactly("/pin typeMismatch", "/password length");
    assertThat(replies.toString()).doesNotContain("hunter2");
    assertThat(shop.log())
        .contains("TRACE", "on field 'password'", "Cannot read the body at 'pin'");
    assertThat(shop.log().lines().filter(line -> line.contains("hunter2"))).isEmpty();
  }
}
