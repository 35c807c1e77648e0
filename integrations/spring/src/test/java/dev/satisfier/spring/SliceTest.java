package dev.satisfier.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import shop.OrderController;

@WebMvcTest(properties = "logging.level.root=WARN")
@ContextConfiguration(classes = OrderController.class)
class SliceTest {
  @Test
  void aWebMvcTestChecksBodiesToo(@Autowired MockMvcTester mvc) {
    assertThat(
            mvc.post().uri("/lines").contentType("application/json").content("[{\"quantity\":1}]"))
        .hasStatus(400)
        .bodyText()
        .contains("\"pointer\":\"/0/sku\"");
  }
}
