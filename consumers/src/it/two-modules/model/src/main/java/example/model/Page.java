package example.model;

import dev.satisfier.annotation.Size;
import java.util.List;

public record Page<T>(@Size(max = 2) List<T> items) {}
