package shop;

import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Sensitive;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record Login(
    @NotBlank String user,
    @Sensitive @Length(min = 12) String password,
    @Sensitive @Nullable Integer pin,
    @Sensitive @Nullable Map<String, @Length(min = 4) String> answers) {}
