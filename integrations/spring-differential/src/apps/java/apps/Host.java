package apps;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs one application after another: each line of its input names a class and its arguments. */
public final class Host {
  public static void main(String[] unused) throws IOException {
    BufferedReader commands =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    ConfigurableApplicationContext running = null;
    for (String line = commands.readLine(); line != null; line = commands.readLine()) {
      if (running != null) {
        running.close();
        running = null;
      }
      String[] words = line.split(" ");
      try {
        Class<?> application = Class.forName("apps." + words[0]);
        if (Callable.class.isAssignableFrom(application)) {
          System.out.println(
              "Host: " + ((Callable<?>) BeanUtils.instantiateClass(application)).call());
        } else {
          running = SpringApplication.run(application, Arrays.copyOfRange(words, 1, words.length));
          System.out.println("Host: " + running.getEnvironment().getProperty("local.server.port"));
        }
      } catch (Exception | LinkageError e) {
        e.printStackTrace(System.out);
        System.out.println("Host: failed");
      }
    }
    System.exit(0);
  }
}
