package example.model;

import dev.satisfier.annotation.NotBlank;
import java.util.List;

/** Its only constraint is one that javac 17 does not show in a class file. */
public record Address(List<@NotBlank String> lines) {}
