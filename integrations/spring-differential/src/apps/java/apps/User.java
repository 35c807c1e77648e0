package apps;

import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.StartsWith;
import jakarta.validation.constraints.Size;

/** Has a rule that both validators know, and one that only its satisfier does. */
@Spec(allowNulls = true)
public record User(@Size(min = 2) String nickName, @StartsWith("U-") String userId) {}
