package dev.satisfier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** Runs each application twice, without the starter's jar and with it, and compares the replies. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Differential {
  // Patterns for the jars that an application does not have.
  static final String SERVLET =
      "spring-webmvc|spring-boot-(webmvc|servlet|tomcat)|tomcat-embed-(core|websocket)|";
  static final String REACTIVE =
      "spring-webflux|spring-boot-(webflux|reactor|netty)|reactor|reactive|netty|";
  static final String BROKERS = "spring-(messaging|jms|kafka|rabbit|amqp)|kafka|amqp|jakarta.jms|";
  static final String PROVIDER = "hibernate-validator|spring-boot-validation|jakarta.validation|";
  static final String JACKSON_2_ON_BOOT_4 = "spring-boot-jackson2";

  static final String GOOD = "{'nick_name':'ann','user_id':'U-1'}";
  static final String BREAKS_JAKARTA = "{'nick_name':'a','user_id':'U-1'}";
  static final String BREAKS_OURS = "{'nick_name':'ann','user_id':'1'}";
  static final String BREAKS_BOTH = "{'nick_name':'a','user_id':'1'}";
  static final String ROOT = "{'nick_name':'root','user_id':'U-1'}";

  /** The paths of {@code apps.Api}. */
  static final List<String> PATHS =
      List.of("/body", "/validated", "/counted", "/form", "/draft", "/list", "/elements", "/map");

  Jvm without;
  Jvm with;

  abstract String withoutJars();

  @BeforeAll
  void startJvms() throws IOException {
    without = new Jvm(Boot.classPath(withoutJars(), false), "apps.Host");
    with = new Jvm(Boot.classPath(withoutJars(), true), "apps.Host");
  }

  @AfterAll
  void stopJvms() {
    without.close();
    with.close();
  }

  /** Starts an application on both sides, and returns what became of it on each. */
  List<String> run(String application) throws Exception {
    without.start(application);
    with.start(application);
    return List.of(without.outcome(), with.outcome());
  }

  void start(String application) throws Exception {
    assertThat(run(application)).as(() -> without.log() + with.log()).doesNotContain("failed");
  }

  Replies post(String path, String body, String... headers) throws Exception {
    return new Replies(
        path + " " + body, without.post(path, body, headers), with.post(path, body, headers));
  }

  /** Sends a user to a path of {@code apps.Api}, in the shape that the path takes. */
  Replies send(String path, String user, String... headers) throws Exception {
    String body =
        switch (path) {
          case "/list", "/elements" -> "[" + GOOD + "," + user + "]";
          case "/map" -> "{'7':" + user + "}";
          case "/form", "/draft" ->
              user.replaceAll("\\{'nick_name':'(.*)','user_id':'(.*)'}", "nickName=$1&userId=$2");
          default -> user;
        };
    return post(path, body, headers);
  }

  /**
   * Holds the starter to its rule on these paths: what was refused is refused with the same status,
   * what breaks no rule of a satisfier works as before, and what breaks one is refused.
   */
  void onlyAddsChecks(List<String> paths) throws Exception {
    for (String path : paths) {
      send(path, GOOD).areAlike(200);
      Replies root = send(path, ROOT);
      root.haveStatus(root.before().status());
      for (String user : List.of(BREAKS_JAKARTA, BREAKS_OURS, BREAKS_BOTH)) {
        Replies bad = send(path, user);
        assertThat(bad.after().status()).as(bad.toString()).isBetween(400, 499);
        if (bad.before().status() != 200) {
          bad.haveStatus(bad.before().status());
        }
      }
    }
  }

  /** The replies to one request: before the starter was added, and after. */
  record Replies(String request, Jvm.Reply before, Jvm.Reply after) {
    Replies haveStatus(int status) {
      return haveStatuses(status, status);
    }

    Replies haveStatuses(int statusBefore, int statusAfter) {
      assertThat(List.of(before.status(), after.status()))
          .as(toString())
          .containsExactly(statusBefore, statusAfter);
      return this;
    }

    Replies areAlike(int status) {
      assertThat(after).as(request).isEqualTo(before);
      return haveStatus(status);
    }

    void list(String... faults) {
      assertThat(after.faults()).as(toString()).containsExactly(faults);
    }

    void say(String body) {
      assertThat(after.body()).as(toString()).isEqualTo(body);
    }
  }
}
