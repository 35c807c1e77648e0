package dev.satisfier.processor.model;

import java.util.List;

/**
 * Something that a reader came across and that the model has no other place for. Readers only
 * record these. The verifier decides whether one is an error, a warning or nothing, and what to
 * advise.
 */
public sealed interface Observation {
  SourceSite site();

  /**
   * A place can hold a record whose rules no satisfier reaches from there.
   *
   * @param holder the type that is in the way
   * @param record the record with the rules
   */
  record Unreached(SourceSite site, Barrier barrier, String where, String holder, String record)
      implements Observation {
    /** What stands between the place and the rules. */
    public enum Barrier {
      HIDDEN_TYPE,
      NO_SATISFIER_IN_JAR,
      NO_SATISFIER_OF_BOUND,
      OPEN_INTERFACE,
      PLAIN_RECORD,
      CLASS,
      BESIDE_CONTENT,
      LOWER_BOUND,
      OTHER_BOUND,
      OWN_KIND
    }
  }

  /**
   * A generic type holds values of a type argument where it does not check them.
   *
   * @param type the generic type with its article
   * @param rules a constraint such as "@NotBlank", or the name of a record
   */
  record LostArgument(SourceSite site, String where, String type, Gap gap, String rules)
      implements Observation {}

  /**
   * Where a generic type holds values of a type argument unchecked.
   *
   * @param holder the record, or the sealed interface's member, that holds them
   * @param detail the type that they are kept in, or the name of the sealed interface
   */
  record Gap(Kind kind, String holder, String detail) {
    /** How they are held. */
    public enum Kind {
      KEPT_IN_CLASS,
      MEMBER_IS_PLAIN_RECORD,
      MEMBER_IS_CLASS,
      MEMBER_WRAPS,
      MEMBER_FIXES
    }
  }

  /** An annotation stands inside a property's type where there is no value to check. */
  record Unplaced(SourceSite site, Source source, String annotation, String where, String type)
      implements Observation {
    /** Whose annotation it is, or which spelling of the type has it. */
    public enum Source {
      OWN,
      JAKARTA,
      ONLY_IN_MEMBER,
      IN_INHERITED_TYPE,
      IN_COMPILED_PARENT
    }
  }

  /**
   * An annotation stands on a declaration that no satisfier reads.
   *
   * @param place that declaration in words
   * @param name the type that the advice is about
   */
  record Misplaced(SourceSite site, Host host, String annotation, String place, String name)
      implements Observation {
    /** What it stands on. */
    public enum Host {
      OTHER,
      WHOLE_RECORD,
      TYPE_WITHOUT_SATISFIER,
      METHOD_OF_OTHER_TYPE,
      NEVER_PARSED,
      PARAMETER,
      TYPE_PARAMETER,
      DROPPED_BY_COMPILER,
      DROPPED_BY_ECLIPSE,
      LOCAL_RECORD,
      BODY
    }
  }

  /** An attribute of {@code @Spec} is written for the other kind of type. */
  record UnusedAttribute(SourceSite site, String attribute, boolean isOfUnions, boolean isOnClass)
      implements Observation {}

  /** A method with a Jakarta annotation cannot become a property. */
  record UnusableGetter(SourceSite site, Flaw flaw, String method) implements Observation {
    /** Why not. */
    public enum Flaw {
      NO_GETTER,
      NOT_CALLABLE,
      RESULT_HAS_CONTENT,
      /** The method is a field's name: the field has rules, and nothing to read it by. */
      FIELD_HIDDEN,
      /** Jakarta reads the field, and the getter that must be called may give something else. */
      DIFFERS_FROM_FIELD,
      /** It is a secret only in an override, which the satisfier of the parent knows nothing of. */
      SECRET_IN_OVERRIDE
    }
  }

  /**
   * A Jakarta annotation uses a feature that is not compiled.
   *
   * @param annotation its title, with where it came from
   * @param details the names that the feature involves, as its constant says
   */
  record Unsupported(SourceSite site, Feature feature, String annotation, List<String> details)
      implements Observation {
    /** The feature. */
    public enum Feature {
      REGROUPING,
      VALID_ON_ANNOTATION,
      JAVAX,
      CUSTOM_VALIDATOR,
      COMPOSITION,
      /** With the annotation's own title. */
      PROVIDERS_OWN,
      /** With the payload. */
      UNWRAPPING,
      /** With the attribute, the part that lacks it, and the method that overrides it. */
      UNKNOWN_OVERRIDE,
      /** With the type of the value. */
      NO_VALIDATOR_FOR_TYPE,
      /** With the validator, and why. */
      VALIDATOR_UNUSABLE,
      NO_JAKARTA_MODULE,
      /** With the attribute. */
      ATTRIBUTE_UNSPELLABLE,
      /** With the group. */
      GROUP_IS_SEQUENCE,
      /** With the group. */
      GROUP_IS_CLASS,
      /** With the group. */
      GROUP_IS_HIDDEN
    }
  }

  /**
   * {@code @Valid}, or nesting, leads to Jakarta rules that no satisfier checks.
   *
   * @param name the type that it leads to
   * @param detail that type's qualified name, or for a type variable the name of its record
   */
  record Cascade(SourceSite site, Destination destination, String where, String name, String detail)
      implements Observation {
    /** What it leads to. */
    public enum Destination {
      CLASS,
      TYPE_VARIABLE,
      /** With the subclass as the detail. */
      SUBCLASS,
      NOT_MARKED_VALID,
      VALID_RECORD,
      HELD_RECORD,
      RECORD_OF_SPEC_FOR
    }
  }

  /**
   * An interface is a group sequence, whose steps are or extend the groups with these qualified
   * names.
   */
  record GroupSequence(SourceSite site, String name, List<String> steps) implements Observation {}

  /**
   * A type that asks for a satisfier gets none.
   *
   * @param details the names that the cause involves, as its constant says
   */
  record NoSatisfier(SourceSite site, Cause cause, String name, List<String> details)
      implements Observation {
    /** Why not. */
    public enum Cause {
      SPEC_FOR_OF_CLASS,
      SPEC_FOR_OF_SPEC,
      HIDDEN,
      BOUND_HIDDEN,
      HIDES_TYPE,
      ONLY_CLASS_FILE,
      INNER_OF_GENERIC,
      /** With the satisfier's name, and what has taken it. */
      NAME_TAKEN,
      /** With the type that names what is missing. */
      UNRESOLVED
    }
  }

  /**
   * One of our annotations for parsing cannot work as it is written.
   *
   * @param details the names that the mistake involves, as its constant says
   */
  record ParseMisuse(SourceSite site, Mistake mistake, List<String> details)
      implements Observation {
    /** What is wrong. */
    public enum Mistake {
      /** With the record, and its number of components. */
      WRAPPER_SIZE,
      /** With the place, and its type. */
      TRIMMED_WITHOUT_TEXT,
      /** With the function, its result, the place, and the place's type. */
      FUNCTION_OF_OTHER_TYPE,
      /** With the function, and why. */
      FUNCTION_CANNOT_BE_MADE,
      /** With the place. */
      SEVERAL_FUNCTIONS,
      /** With the place whose value is not read from the input, and what makes it instead. */
      BYPASSED,
      /** With two constants, and their key. */
      CONSTANTS_SHARE_KEY
    }
  }

  /** An annotation looks like a Jakarta constraint, but lacks {@code @Constraint}. */
  record NoConstraint(SourceSite site, String name) implements Observation {}

  /** The processor itself failed. */
  record Failure(SourceSite site, Throwable cause) implements Observation {}
}
