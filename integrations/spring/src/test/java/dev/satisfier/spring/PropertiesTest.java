package dev.satisfier.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Sensitive;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import shop.Mail;
import shop.Price;

class PropertiesTest {
  record Vault(
      @Sensitive @InRange(min = 1000) int pinCode, @Nullable Price fee, @Nullable Integer size) {}

  public static final class Settings {
    private final List<Vault> vaults = new ArrayList<>();

    public List<Vault> getVaults() {
      return vaults;
    }
  }

  @EnableAutoConfiguration
  @EnableConfigurationProperties(Mail.class)
  static class Batch {
    public static void main(String[] arguments) {
      SpringApplication.run(Batch.class, arguments);
    }
  }

  @Test
  void anApplicationWithOnlyTheStarterReportsEveryFaultAndNoSecret(@TempDir Path folder)
      throws Exception {
    String web = "|spring-web|spring-boot-(web|servlet|tomcat|jackson|http)|tomcat|jackson";
    try (Fork batch =
        new Fork(
            folder,
            Fork.HIBERNATE + web,
            Batch.class.getName(),
            "--mail.smtp-port=0",
            "--mail.password=hunter2",
            "--logging.level.org.springframework.boot.diagnostics=DEBUG")) {
      assertThat(batch.exitCode()).isEqualTo(1);
      assertThat(batch.log())
          .containsSubsequence(
              "APPLICATION FAILED TO START",
              "Property: mail.smtpPort",
              "Value: \"0\"",
              "commandLineArgs",
              "Reason: must be in [1...65535]",
              "Property: mail.password",
              "Value: \"<hidden>\"")
          .doesNotContain("hunter2");
    }
  }

  @Test
  void validPropertiesAreBound() {
    assertThat(bind(Vault.class, Map.of("app.pin-code", "1234")))
        .isEqualTo(new Vault(1234, null, null));
  }

  @Test
  void aRecordWithNoPropertySetIsCheckedToo() {
    assertThat(failureOf(Mail.class, Map.of())).contains("on field 'sender'", "is required");
  }

  @Test
  void aRecordInsideABeanIsChecked() {
    assertThat(failureOf(Settings.class, Map.of("app.vaults[0].pin-code", "987")))
        .contains(
            "on field 'vaults[0].pinCode': rejected value [<hidden>]", "must be at least 1000");
  }

  @Test
  void aConstructorsRefusalIsPlaced() {
    assertThat(failureOf(Vault.class, Map.of("app.pin-code", "1234", "app.fee.net-cents", "-1")))
        .contains("on field 'fee.netCents'", "must be at least 0");
  }

  @Test
  void aSecretThatCannotBeConvertedIsNotQuoted() {
    assertThat(failureOf(Settings.class, Map.of("app.vaults[0].pinCode", "hunter2")))
        .contains("on field 'vaults[0].pin-code'", "must be of type int")
        .doesNotContain("hunter2");
  }

  @Test
  void otherFailuresAreLeftAsTheyAre() {
    assertThatThrownBy(() -> bind(Vault.class, Map.of("app.pin-code", "1234", "app.size", "big")))
        .hasRootCauseInstanceOf(NumberFormatException.class);
  }

  private static <T> T bind(Class<T> type, Map<String, String> properties) {
    return new Binder(new MapConfigurationPropertySource(properties))
        .bindOrCreate("app", Bindable.of(type), new PropertiesCheck(BindHandler.DEFAULT));
  }

  private static String failureOf(Class<?> type, Map<String, String> properties) {
    StringWriter trace = new StringWriter();
    assertThatThrownBy(() -> bind(type, properties))
        .hasRootCauseInstanceOf(BindValidationException.class)
        .satisfies(failure -> failure.printStackTrace(new PrintWriter(trace)));
    return trace.toString();
  }
}
