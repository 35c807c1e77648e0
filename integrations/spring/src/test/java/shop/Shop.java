package shop;

import java.io.IOException;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;

/** An application that uses the starter as any other would. */
@SpringBootApplication
@EnableConfigurationProperties(Mail.class)
public class Shop {
  public static void main(String[] arguments) throws IOException {
    try (ConfigurableApplicationContext context = SpringApplication.run(Shop.class, arguments)) {
      System.out.println("Shop port: " + context.getEnvironment().getProperty("local.server.port"));
      // Ends with the test that started it, however that ends.
      System.in.readAllBytes();
    }
  }
}
