package apps;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.http.MediaType;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.TestContextManager;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Spring Boot's test slices, run as a test framework would run them. */
final class Slices {
  private static final String BAD_USER = "[{\"user_id\":\"x\"}]";

  @WebMvcTest
  @ContextConfiguration(classes = Api.class)
  static class Servlet implements Callable<Integer> {
    @Autowired MockMvc mvc;

    @Override
    public Integer call() throws Exception {
      new TestContextManager(getClass()).prepareTestInstance(this);
      return mvc.perform(
              MockMvcRequestBuilders.post("/list")
                  .contentType("application/json")
                  .content(BAD_USER))
          .andReturn()
          .getResponse()
          .getStatus();
    }
  }

  @WebFluxTest
  @ContextConfiguration(classes = Api.class)
  static class Reactive implements Callable<Integer> {
    @Autowired WebTestClient client;

    @Override
    public Integer call() throws Exception {
      new TestContextManager(getClass()).prepareTestInstance(this);
      return client
          .mutate()
          .responseTimeout(Duration.ofMinutes(3))
          .build()
          .post()
          .uri("/list")
          .contentType(MediaType.APPLICATION_JSON)
          .bodyValue(BAD_USER)
          .exchange()
          .returnResult(String.class)
          .getStatus()
          .value();
    }
  }

  @JsonTest
  @ContextConfiguration(classes = Json.Pools.class)
  static class Json implements Callable<Integer> {
    @Autowired StartUp.Pool pool;

    @EnableConfigurationProperties(StartUp.Pool.class)
    static class Pools {}

    @Override
    public Integer call() throws Exception {
      new TestContextManager(getClass()).prepareTestInstance(this);
      return pool.size();
    }
  }
}
