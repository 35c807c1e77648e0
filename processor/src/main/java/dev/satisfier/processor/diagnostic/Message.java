package dev.satisfier.processor.diagnostic;

import dev.satisfier.processor.model.SourceSite;
import java.util.Locale;

/**
 * The text of each diagnostic: what is wrong, and then what to write instead. Both are one format,
 * with the same arguments.
 */
public enum Message {
  // Constraints on the wrong type
  WRONG_TYPE(Tag.WRONG_TYPE, "%s checks %s, but %s is %s.", "%s"),

  // Ranges and sizes
  BOUND_GIVEN_TWICE(Tag.INVALID_BOUND, "%s gives both %s and %s.", "Keep one of them."),
  OPEN_WITHOUT_BOUND(
      Tag.INVALID_BOUND,
      "%1$s says %2$sOpen but has no such bound.",
      "Give %2$s or %3$s, or leave %2$sOpen out."),
  NUMBER_BOUNDS_TIME(
      Tag.INVALID_BOUND,
      "%s bounds a number, but the value is %s.",
      "Give the bound as text: %s = \"%s\"."),
  BOUND_IS_NAN(
      Tag.INVALID_BOUND,
      "No number is inside a range with %s = %s.",
      "Give a finite bound, or leave it out."),
  BOUND_IS_INFINITE(
      Tag.EMPTY_RANGE,
      "No number is inside a range with %s = %s.",
      "Give a finite bound, or leave it out."),
  BOUND_BEYOND_TYPE(
      Tag.INEXACT_BOUND,
      "%s is a double that is far beyond every %s.",
      "For no limit, leave it out. For an exact one, use from and to."),
  BOUND_INEXACT(
      Tag.INEXACT_BOUND,
      "%s is a double, which cannot tell integers of 2^53 or more apart.",
      "Use from and to, which are exact: %s = \"%s\", with the digits you mean."),
  BOUND_NOT_A_NUMBER(Tag.INVALID_BOUND, "%s = %s is not a number that can be a bound.", "%s"),
  BOUND_NOT_OF_TYPE(Tag.INVALID_BOUND, "%s = %s is not %s.", "%s"),
  JAKARTA_BOUND_NOT_A_NUMBER(
      Tag.INVALID_BOUND,
      "The bound %s of %s is not a number.",
      "Write it as BigDecimal reads it, such as \"0.5\"."),
  RANGE_REVERSED(Tag.EMPTY_RANGE, "%s is empty: nothing is in %s.", "Swap the bounds."),
  RANGE_EMPTY(
      Tag.EMPTY_RANGE, "%s is empty: nothing is in %s.", "Close both ends, or widen the range."),
  RANGE_MISSES_TYPE(Tag.IMPOSSIBLE_RANGE, "No %s is in %s.", "Change the bounds, or the type."),
  RANGE_MISSES_INTEGER(
      Tag.IMPOSSIBLE_RANGE,
      "No %s is in %s.",
      "It holds the whole numbers from %s to %s. Change the bounds, or the type."),
  RANGE_COVERS_TYPE(
      Tag.NEVER_FAILS, "%s holds for every %s.", "Give it a tighter bound, or remove it."),
  COUNT_MIN_NEGATIVE(
      Tag.INVALID_BOUND,
      "%s has a negative bound, and no %s is negative.",
      "Give 0 or more, or leave the bound out."),
  COUNT_MAX_NEGATIVE(
      Tag.EMPTY_RANGE,
      "%s has a negative bound, and no %s is negative.",
      "Give 0 or more, or leave the bound out."),
  COUNT_REVERSED(Tag.EMPTY_RANGE, "%s is empty: no %s is in [%s...%s].", "Swap the bounds."),
  COUNT_UNBOUNDED(
      Tag.NEVER_FAILS, "%s holds for every %s.", "Give it a min or a max, or remove it."),
  DIGITS_NEGATIVE(Tag.INVALID_BOUND, "%s allows a negative number of digits.", "Give 0 or more."),
  DIGITS_NONE(
      Tag.IMPOSSIBLE_RANGE,
      "No %s satisfies %s: even 0 has one digit.",
      "Allow at least one digit before the point."),

  // Choices, texts and patterns
  UNKNOWN_CONSTANT(Tag.UNKNOWN_CONSTANT, "%s lists %s, which is not a constant of %s.", "%s"),
  CHOICE_NOT_OF_TYPE(Tag.INVALID_CHOICE, "%s lists %s, which is not %s.", "%s"),
  NO_CHOICE(Tag.CONTRADICTION, "No value can satisfy %s.", "List at least one choice."),
  ALL_FORBIDDEN(Tag.CONTRADICTION, "No value can satisfy %s.", "Leave at least one constant out."),
  CHOICE_NEVER_FAILS(Tag.NEVER_FAILS, "%s holds for every %s.", "Change the list, or remove it."),
  FRAGMENT_EMPTY(Tag.NEVER_FAILS, "%s holds for every text.", "Give it a text, or remove it."),
  SET_IS_UNIQUE(Tag.NEVER_FAILS, "%s holds for every %s.", "Remove it."),
  REGEX_INVALID(
      Tag.INVALID_REGEX,
      "The pattern is not valid: %s at index %s.\n%s\n%s^",
      "Correct it there. A character that is meant as itself takes a backslash, which Java source doubles."),
  REGEX_MATCHES_NOTHING(
      Tag.CONTRADICTION,
      "No text can satisfy %s.",
      "Look for a class without characters, or an anchor in the middle of the pattern."),
  REGEX_MATCHES_ALL(
      Tag.NEVER_FAILS, "%s holds for every text.", "Tighten the pattern, or remove it."),
  REGEX_SLOW(
      Tag.SLOW_REGEX,
      "%s stays on java.util.regex because %s, and some texts can make it backtrack for very long.",
      "Write it without that feature, or so that no text can be split between its repeats in two ways."),

  // Rules that contradict each other
  RULES_EXCLUDE(
      Tag.CONTRADICTION, "%s and %s cannot both hold for %s.", "Loosen or remove one of them."),
  COUNTS_EXCLUDE(
      Tag.CONTRADICTION,
      "%s and %s cannot both hold for %s: one needs a %s of at least %s, and the other allows at most %s.",
      "Loosen or remove one of them."),
  FRAGMENTS_TOO_LONG(
      Tag.CONTRADICTION,
      "%s and %s together need a length of at least %s, but %s allows at most %s.",
      "Loosen or remove one of them."),
  CHOICE_REFUSED(
      Tag.CONTRADICTION,
      "%s lists %s, which %s refuses.",
      "List only values that can pass, or loosen that rule."),
  TOO_FEW_VALUES(
      Tag.CONTRADICTION,
      "%s cannot hold for %s: its %s must differ, and only %s can.",
      "Lower the least size, or allow more values."),
  NULLABLE_AND_REQUIRED(
      Tag.CONTRADICTION, "%s is both @Nullable and @Required.", "Remove one of them."),
  REQUIRED_PRIMITIVE(
      Tag.NEVER_FAILS, "@Required holds for every %s, which cannot be null.", "Remove it."),
  NULL_WANTED_OF_PRIMITIVE(
      Tag.CONTRADICTION,
      "%s wants %s to be null, which it is not allowed to be.",
      "Use the boxed type."),
  NULL_WANTED_OF_REQUIRED(
      Tag.CONTRADICTION,
      "%s wants %s to be null, which it is not allowed to be.",
      "Mark it @Nullable."),

  // The user's own predicates and checks
  NO_PREDICATE(
      Tag.INVALID_PREDICATE,
      "%s is neither a Predicate nor an Expectation.",
      "Let it implement Predicate<%s>."),
  PREDICATE_OF_OTHER_TYPE(
      Tag.INVALID_PREDICATE, "%s tests %s, but the value is %s.", "Name a Predicate<%s>.%s"),
  PREDICATE_OF_HIDDEN_TYPE(
      Tag.INACCESSIBLE,
      "%s tests %s, which is private or otherwise hidden, so a satisfier cannot name it.",
      "Make it, and each type around it, at least package-private."),
  PREDICATE_CANNOT_BE_MADE(
      Tag.INVALID_PREDICATE,
      "%1$s cannot be made with new %1$s(): %2$s.",
      "Name a top-level or static class that is not abstract, with a constructor that the record's package can call without arguments or checked exceptions."),
  CHECK_NOT_CALLABLE(
      Tag.INVALID_CHECK,
      "@Check needs a boolean method of the record without parameters, but %1$s %2$s.",
      "Declare it as: @Check boolean %1$s() { ... }"),
  CHECK_PATH_UNKNOWN(Tag.INVALID_CHECK, "The path %s names no component of %s.", "%s"),

  // Parsing
  DEFAULT_NOT_OF_TYPE(Tag.INVALID_DEFAULT, "The default %s of %s is not %s.", "%s"),
  DEFAULT_BREAKS_RULE(
      Tag.INVALID_DEFAULT,
      "The default %s of %s breaks %s.",
      "Give a default that satisfies the rule, or loosen the rule."),
  DUPLICATE_KEY(
      Tag.DUPLICATE_KEY, "%s and %s both go by %s in the input.", "Give one of them another @Key."),
  WRAPPER_SIZE(
      Tag.INVALID_WRAPPER,
      "A wrapper is read from one bare value, but %s has %s components.",
      "Give it exactly one, or remove wrapper = true. To make several from one value, use @ParseWith where it is held."),
  TRIMMED_WITHOUT_TEXT(
      Tag.WRONG_TYPE,
      "@Trimmed is for text, but %s is read as %s.",
      "Write it on the text itself, as in List<@Trimmed String>, or remove it."),
  FUNCTION_OF_OTHER_TYPE(
      Tag.INVALID_CONVERTER,
      "%1$s gives %2$s, but %3$s is %4$s.",
      "Name a Function whose result is %4$s, or write @ParseWith on the type argument that it gives."),
  FUNCTION_CANNOT_BE_MADE(
      Tag.INVALID_CONVERTER,
      "%1$s cannot be made with new %1$s(): %2$s.",
      "Name a top-level or static class that is not abstract, with a constructor that the record's package can call without arguments or checked exceptions."),
  SEVERAL_FUNCTIONS(
      Tag.INVALID_CONVERTER,
      "%s has more than one @ParseWith.",
      "Keep one, and let its function do all the work."),
  PARSE_HINT_BYPASSED(
      Tag.MISPLACED,
      "@Trimmed or @ParseWith has no input to work on in %1$s, which %2$s makes.",
      "Remove it, and do that work in %2$s."),
  FUNCTION_INPUT_NOT_PARSEABLE(
      Tag.INVALID_CONVERTER,
      "%s takes %s, which parse cannot read.",
      "Let it take text, a number, a list, a map, a parseable record or Object."),
  JACKSON_NOT_HONOURED(
      Tag.NOT_PARSEABLE,
      "parse cannot honour %s.",
      "Read that value with @ParseWith, or let Jackson read the input and call exec on the result."),
  PLACE_NOT_PARSEABLE(Tag.NOT_PARSEABLE, "parse cannot read %s, which is %s.", "%s"),
  MEMBER_NOT_PARSEABLE(
      Tag.NOT_PARSEABLE,
      "%s permits %s, which cannot be parsed.",
      "Make it a record with @Spec(parse = true)."),
  MEMBER_NARROWS(
      Tag.NOT_PARSEABLE,
      "%s fixes or bounds a type argument of %s, so input could select it where it does not fit.",
      "Let it take each type argument as a type parameter of its own, with the same bound."),

  // Rules that a satisfier does not reach
  HOLDS_HIDDEN_TYPE(
      Tag.UNCHECKED_RULES,
      "%1$s can hold the type %2$s, whose rules are not checked: this package cannot see it.",
      "Make %2$s visible here."),
  HOLDS_RECORD_WITHOUT_SATISFIER(
      Tag.MISSING_SATISFIER,
      "%2$s has rules but no satisfier, so %1$s cannot be checked.",
      "Compile %3$s with the Satisfier processor."),
  BOUND_WITHOUT_SATISFIER(
      Tag.UNCHECKED_RULES,
      "%2$s has rules but no satisfier, so %1$s cannot be checked.",
      "Compile %3$s with the Satisfier processor."),
  HOLDS_OPEN_INTERFACE(
      Tag.UNCHECKED_RULES,
      "%1$s can hold the record %3$s, whose rules are not checked: %2$s is not sealed.",
      "Seal %2$s, or check the value with @Satisfies."),
  RULES_IN_PLAIN_RECORD(
      Tag.UNCHECKED_RULES,
      "%1$s has the type %2$s, which has no satisfier, so the rules of the %3$s in it are not checked.",
      "Write @Spec on %2$s, which also makes its components required unless you add allowNulls = true. Or name it in a @SpecFor in this package."),
  RULES_IN_CLASS(
      Tag.UNCHECKED_RULES,
      "%1$s has the type %2$s, which has no satisfier and is no collection or map, so the rules of the %3$s in it are not checked.",
      "If the class is yours, write @Spec(allowNulls = true) on it. Else declare a collection, a map or a record, or check the value with @Satisfies."),
  RULES_BESIDE_CONTENT(
      Tag.UNCHECKED_RULES,
      "%1$s has the type %2$s, of which only the content is looked into, so the rules of the %3$s in it are not checked.",
      "Hold the collection in a record or a class of its own, or check the value with @Satisfies."),
  RULES_BEHIND_LOWER_BOUND(
      Tag.UNCHECKED_RULES,
      "%1$s is declared as %2$s, which may be any supertype, so the rules of the %3$s in it are not checked.",
      "Declare it with extends in place of super, or check the value with @Satisfies."),
  RULES_IN_OTHER_BOUND(
      Tag.UNCHECKED_RULES,
      "%1$s has several bounds, and %2$s is not the one that is looked into, so the rules of the %3$s in it are not checked.",
      "Declare it by that bound, or check the value with @Satisfies."),
  CONTAINER_OF_OWN_KIND(
      Tag.UNCHECKED_RULES,
      "%1$s is %2$s, a container that holds its own kind, and the inner ones are not looked into.",
      "Let a record carry the recursion, as in record Node(List<Node> children), or check the value with @Satisfies."),
  ARGUMENT_KEPT_IN_CLASS(
      Tag.UNCHECKED_RULES,
      "%1$s is %2$s, but %3$s holds that type argument as %4$s, which is not looked into, so %5$s not checked there.",
      "Let %3$s hold it in a collection, a map, an Optional or a record with @Spec, or check the value with @Satisfies."),
  ARGUMENT_IN_PLAIN_RECORD(
      Tag.UNCHECKED_RULES,
      "%1$s is %2$s, but %3$s, a member of %4$s, has no satisfier, so %5$s not checked there.",
      "Write @Spec on %3$s, or check the value with @Satisfies."),
  ARGUMENT_IN_CLASS(
      Tag.UNCHECKED_RULES,
      "%1$s is %2$s, but %3$s, a member of %4$s, has no satisfier, so %5$s not checked there.",
      "Make %3$s a record with @Spec, or check the value with @Satisfies."),
  ARGUMENT_WRAPPED(
      Tag.UNCHECKED_RULES,
      "%1$s is %2$s, but %3$s, a member of %4$s, wraps that type argument, so %5$s not checked there.",
      "Let %3$s pass a type variable of its own on as it is, or check the value with @Satisfies."),
  ARGUMENT_FIXED(
      Tag.UNCHECKED_RULES,
      "%1$s is %2$s, but %3$s, a member of %4$s, fixes that type argument, so %5$s not checked there.",
      "Write the constraint on the component of %3$s, or check the value with @Satisfies."),

  // Annotations where nothing would enforce them
  UNREACHABLE(
      Tag.UNREACHABLE_CONSTRAINT,
      "%s stands where the satisfier cannot reach a value of %s, which is %s.",
      "Put it on the component, or on a type argument of a collection, a map, an Optional or a record with a satisfier that holds such values."),
  JAKARTA_UNREACHABLE(
      Tag.UNREACHABLE_CONSTRAINT,
      "%s stands where the satisfier cannot reach a value of %s, which is %s.",
      "Put it on a component, or on a type argument of a component that is a collection, a map or an Optional."),
  ONLY_IN_MEMBER(
      Tag.UNREACHABLE_CONSTRAINT,
      "%s stands inside the type of the accessor or the constructor parameter %s, but not at that place in the component's type.",
      "Write it in the record's header, which is what the satisfier reads."),
  IN_INHERITED_TYPE(
      Tag.UNREACHABLE_CONSTRAINT,
      "%2$s has a Jakarta annotation inside its type, which cannot be inherited.",
      "Move it to the component of %3$s."),
  IN_COMPILED_PARENT(
      Tag.UNREACHABLE_CONSTRAINT,
      "%2$s has no satisfier and may have Jakarta annotations inside its types, which its class file hides.",
      "Compile %3$s with the Satisfier processor and -Asatisfier.jakarta=all."),
  MISPLACED(
      Tag.MISPLACED,
      "%1$s is on %2$s, where nothing would enforce it.",
      "Put it on a component of a record, or on an instance field or a getter of a class."),
  ON_WHOLE_RECORD(
      Tag.MISPLACED,
      "%1$s is on %2$s, where nothing would enforce it.",
      "Put it on a component, a field or a getter, or write a @Check method for a rule about the whole value."),
  SPEC_ON_OTHER_TYPE(
      Tag.MISPLACED,
      "%1$s is on %2$s, where nothing would enforce it.",
      "Make %3$s a record, a class or an interface."),
  CHECK_IN_OTHER_TYPE(
      Tag.MISPLACED,
      "%1$s is on %2$s, where nothing would enforce it.",
      "Declare it in a record, a class or an interface."),
  NEVER_PARSED(
      Tag.MISPLACED,
      "%1$s is on %2$s, but only records are parsed.",
      "Remove it, or make the type a record."),
  ON_PARAMETER(
      Tag.MISPLACED,
      "%1$s is on %2$s, where nothing would enforce it.",
      "Take a record that carries the constraint, and call its satisfier's require."),
  ON_TYPE_PARAMETER(
      Tag.MISPLACED, "%1$s is on %2$s, where nothing would enforce it.", "Put it on a component."),
  DROPPED_BY_COMPILER(
      Tag.MISPLACED,
      "%s on %s is dropped by the compiler: it targets only an accessor or a constructor parameter, and that is written out.",
      "Add RECORD_COMPONENT to its @Target, or move it to that member."),
  DROPPED_BY_ECLIPSE(
      Tag.UNCHECKED_RULES,
      "Eclipse leaves %1$s out of the class file of %2$s, so a record that is compiled later does not get its rules.",
      "Add ANNOTATION_TYPE to the @Target of %1$s."),
  IN_LOCAL_RECORD(
      Tag.MISPLACED,
      "%1$s is in the local record %3$s, which cannot have a satisfier.",
      "Declare %3$s as a member of a named class, or at the top level."),
  IN_BODY(
      Tag.MISPLACED,
      "%s is inside a method or an initializer, where nothing would enforce it.",
      "Put it on a component of a record that is not local."),
  ATTRIBUTE_OF_SEALED_TYPES(
      Tag.MISPLACED,
      "%s means nothing on a record or a class.",
      "Write it on the sealed interface."),
  ATTRIBUTE_OF_RECORDS(
      Tag.MISPLACED, "%s means nothing on a sealed interface.", "Write it on each record."),
  ATTRIBUTE_FOR_PARSING(
      Tag.MISPLACED,
      "%s is for parsing, and only records are parsed.",
      "Remove it, or make the type a record."),

  // Types that get no satisfier
  SPEC_FOR_OF_CLASS(
      Tag.MISPLACED,
      "@SpecFor names %s, which is an enum, an annotation, a sealed interface or a type of the JDK.",
      "Remove it from the list. For a sealed interface, name its members."),
  SPEC_FOR_OF_SPEC(
      Tag.MISPLACED,
      "@SpecFor names %1$s, which has rules or a satisfier of its own.",
      "Remove it from the list, and compile %1$s with the Satisfier processor."),
  TYPE_HIDDEN(
      Tag.INACCESSIBLE,
      "%s is private or otherwise hidden, so a satisfier cannot name it.",
      "Make it, and each type around it, at least package-private."),
  FIELD_HIDDEN(
      Tag.INACCESSIBLE,
      "The field %s has a rule, but it is private or hidden and has no getter of its type that can be called, so the satisfier cannot read it.",
      "Give it a getter, or make it package-private."),
  INNER_OF_GENERIC(
      Tag.INACCESSIBLE,
      "%s is an inner class of a generic class, so a satisfier cannot name it.",
      "Make it static."),
  BOUND_HIDDEN(
      Tag.INACCESSIBLE,
      "A bound of %s is private or otherwise hidden, so a satisfier cannot name it.",
      "Make it, and each type around it, at least package-private."),
  MEMBER_HIDES_TYPE(
      Tag.NAME_TAKEN,
      "A satisfier has a member named %1$s, which hides the type of that name in the unnamed package.",
      "Rename %1$s, or put it in a package."),
  NAME_TAKEN(
      Tag.NAME_TAKEN,
      "The satisfier of %s would be %s, but that name is taken by %s.",
      "Rename one of the two."),
  LEFT_FROM_EARLIER_BUILD(
      Tag.NAME_TAKEN,
      "%s is left from an earlier build, and the compiler will not replace it.",
      "Delete its source and class files, or keep the earlier output out of the compiler's input and off its class path."),
  NOT_WRITABLE(
      Tag.NAME_TAKEN, "Cannot write %s: %s", "Make the folder of generated sources writable."),
  ONLY_CLASS_FILE(
      Tag.MISSING_SATISFIER,
      "No satisfier was written for %s, because the compiler was given its class file, and hides some rules there.",
      "Compile it from its source, for example with a clean build."),
  UNRESOLVED(
      Tag.UNRESOLVED_TYPE,
      "No satisfier was written for %s, because %s names something that does not exist.",
      "Correct the compiler's other errors, or put the missing type on the class path."),
  PROCESSOR_FAILED(
      Tag.INTERNAL_ERROR,
      "The Satisfier processor failed on this declaration.",
      "Please report it, with the declaration and this trace:\n%s"),

  // Jakarta Validation
  NOT_A_GETTER(
      Tag.MISPLACED,
      "%s() has a Jakarta annotation, but is neither an accessor nor a getter, so nothing would enforce it.",
      "Name it get..., or is... if it returns boolean, or make it a @Check method."),
  GETTER_NOT_CALLABLE(
      Tag.INACCESSIBLE,
      "%s() has a rule, but is private or generic or throws a checked exception, so the satisfier cannot call it.",
      "Make it at least package-private, without a throws clause."),
  GETTER_WITH_CONTENT(
      Tag.UNREACHABLE_CONSTRAINT,
      "%s() has a Jakarta annotation, but a satisfier does not look inside a getter's result that names a type variable of the record.",
      "Annotate the component that it comes from."),
  SECRET_IN_OVERRIDE(
      Tag.UNCHECKED_RULES,
      "%s is @Sensitive only here, so the satisfier of the supertype that declares it shows its value.",
      "Write @Sensitive in that supertype."),
  GETTER_DIFFERS(
      Tag.DIFFERS_FROM_PROVIDER,
      "A provider checks the field, but the satisfier must call %s(), which may return something else.",
      "Let the getter only return the field, move the constraints to the getter, or make the field package-private."),
  REGROUPING(
      Tag.UNSUPPORTED_GROUPS,
      "%s is not followed by a satisfier.",
      "Write a @GroupSequence on this very type, convert to plain groups, or leave the type to the provider with -Asatisfier.jakarta=all."),
  VALID_ON_ANNOTATION(
      Tag.UNSUPPORTED_CONSTRAINT,
      "%s means nothing on an annotation.",
      "Write @Valid on the component."),
  JAVAX_CONSTRAINT(
      Tag.UNSUPPORTED_CONSTRAINT,
      "%s is a constraint of javax.validation.",
      "Move it to jakarta.validation."),
  CUSTOM_VALIDATOR(
      Tag.UNSUPPORTED_CONSTRAINT,
      "%s names no ConstraintValidator, so only a provider can know what checks it.",
      "Name the validator in @Constraint(validatedBy = ...)."),
  ATTRIBUTE_UNSPELLABLE(
      Tag.UNSUPPORTED_CONSTRAINT,
      "The attribute %2$s of %1$s is an annotation, names a hidden type or overrides a class, so a satisfier cannot pass it to the validator.",
      "Make the types that it names at least package-private, or leave the type to the provider with -Asatisfier.jakarta=all."),
  NO_JAKARTA_MODULE(
      Tag.UNSUPPORTED_CONSTRAINT,
      "%s is checked by a ConstraintValidator, which needs dev.satisfier:satisfier-jakarta.",
      "Add that dependency."),
  VALIDATOR_UNUSABLE(
      Tag.UNSUPPORTED_CONSTRAINT,
      "%s is checked by %s, which a satisfier cannot use: %s.",
      "Make it a public class that uses only Jakarta's API."),
  NO_VALIDATOR_FOR_TYPE(
      Tag.WRONG_TYPE,
      "%s has no single ConstraintValidator for %s.",
      "Add one to validatedBy, or move the constraint to a value that it can check."),
  COMPOSITION(
      Tag.UNSUPPORTED_CONSTRAINT,
      "%s joins its parts with @ConstraintComposition.",
      "Write a constraint with a ConstraintValidator of your own, or leave the type to the provider with -Asatisfier.jakarta=all."),
  PROVIDERS_OWN(
      Tag.UNSUPPORTED_CONSTRAINT,
      "%s is a provider's own constraint, which only that provider can check.",
      "Write a constraint with a ConstraintValidator of your own, or leave the type to the provider with -Asatisfier.jakarta=all."),
  UNWRAPPING(
      Tag.UNSUPPORTED_CONSTRAINT,
      "%s has the payload Unwrapping.%s, which needs a value extractor.",
      "Remove the payload. To check what a container holds, annotate its type argument."),
  UNKNOWN_OVERRIDE(
      Tag.UNSUPPORTED_CONSTRAINT,
      "%s overrides %s of @%s, which has no such attribute of that type.",
      "Correct the @OverridesAttribute on %s()."),
  GROUP_IS_SEQUENCE(
      Tag.UNSUPPORTED_GROUPS,
      "The group %2$s of %1$s is a @GroupSequence.",
      "Name plain groups, and call spec(SpecOptions.defaults().groups(...)) once for each step."),
  GROUP_IS_CLASS(
      Tag.UNSUPPORTED_GROUPS,
      "The group %2$s of %1$s is not an interface.",
      "Make it an interface."),
  GROUP_IS_HIDDEN(
      Tag.INACCESSIBLE,
      "The group %2$s of %1$s is private or otherwise hidden, so a satisfier cannot name it.",
      "Make it, and each type around it, at least package-private."),
  SEQUENCE_SKIPS_GROUP(
      Tag.UNSUPPORTED_GROUPS,
      "%s is a @GroupSequence that the satisfier of %s cannot name: choosing it would skip the constraints in the group %s.",
      "Make it and its steps visible from that package."),
  SEQUENCE_SKIPS_DEFAULT_GROUP(
      Tag.UNCHECKED_RULES,
      "%s is a @GroupSequence that the satisfier of %s cannot name: choosing it would skip the constraints in the group %s.",
      "Make it and its steps visible from that package."),
  VALID_LEADS_TO_CLASS(
      Tag.UNSUPPORTED_VALID,
      "@Valid on %s leads to %s, whose rules depend on the value's class, so no satisfier can check it.",
      "Declare a sealed type, or the type that has the rules. For a container, write @Valid on its type argument."),
  VALID_ON_TYPE_VARIABLE(
      Tag.UNCHECKED_RULES,
      "@Valid on %1$s is checked where another record says what %2$s is, but not where %3$s is checked on its own.",
      "Bound %2$s by a sealed interface, or check %3$s only as a component and suppress this warning."),
  VALID_LEADS_TO_NO_SATISFIER(
      Tag.MISSING_SATISFIER,
      "%2$s has constraints but no satisfier, so they are not checked in %1$s.",
      "Compile %3$s with the Satisfier processor and -Asatisfier.jakarta=all. Or write @Spec(allowNulls = true) on it, which keeps null valid, and checks what it holds even without @Valid."),
  HOLDS_JAKARTA_RECORD(
      Tag.UNCHECKED_RULES,
      "%2$s has constraints but no satisfier, so they are not checked in %1$s.",
      "Compile %3$s with the Satisfier processor and -Asatisfier.jakarta=all. Or write @Spec(allowNulls = true) on it, which keeps null valid, and checks what it holds even without @Valid."),
  LACKS_CONSTRAINT(
      Tag.UNCHECKED_RULES,
      "@%s looks like a constraint, but lacks @Constraint, so a provider passes over it.",
      "Add @Constraint(validatedBy = ...), with {} if it is made only of other constraints."),
  HELD_WITHOUT_VALID(
      Tag.UNCHECKED_RULES,
      "%2$s has constraints, but %1$s has no @Valid, so neither a provider nor the satisfier checks them there.",
      "Add @Valid, or suppress this warning."),
  SUBCLASS_HAS_RULES(
      Tag.UNCHECKED_RULES,
      "%1$s is checked as the type %2$s, so the further rules of its subtype %3$s are not.",
      "Seal %2$s, or declare the subtype."),
  SPEC_FOR_SKIPS_JAKARTA(
      Tag.UNCHECKED_RULES,
      "%2$s has Jakarta constraints, which a satisfier made by @SpecFor does not check.",
      "Compile it with the Satisfier processor and -Asatisfier.jakarta=all, or suppress this warning."),
  EXPRESSION_IN_MESSAGE(
      Tag.EXPRESSION_LANGUAGE,
      "The message of %s has an expression, ${...}, which needs an interpreter at run time.",
      "Write plain text with attributes in braces, such as {min}. The value itself is Mismatch.actual().");

  private final Tag tag;
  private final String format;

  Message(Tag tag, String wrong, String remedy) {
    this.tag = tag;
    this.format = wrong + "\n" + remedy;
  }

  public Diagnostic at(SourceSite site, Object... arguments) {
    return new Diagnostic(tag, site, String.format(Locale.ROOT, format, arguments));
  }
}
