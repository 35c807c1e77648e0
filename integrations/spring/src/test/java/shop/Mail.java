package shop;

import dev.satisfier.annotation.Email;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Sensitive;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

@Validated
@ConfigurationProperties("mail")
public record Mail(
    @Email String sender,
    @InRange(min = 1, max = 65535) @DefaultValue("25") int smtpPort,
    @Sensitive @Length(min = 12) String password) {}
