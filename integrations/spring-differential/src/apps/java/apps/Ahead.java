package apps;

import java.io.IOException;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;

/** An application to process ahead of time. It ends when its input does. */
@App
@Import({Api.class, Services.class})
public class Ahead {
  public static void main(String[] arguments) throws IOException {
    try (ConfigurableApplicationContext context = SpringApplication.run(Ahead.class, arguments)) {
      System.out.println("Host: " + context.getEnvironment().getProperty("local.server.port"));
      System.in.readAllBytes();
    }
  }
}
