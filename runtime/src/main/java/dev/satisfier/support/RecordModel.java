package dev.satisfier.support;

import dev.satisfier.internal.Model;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a satisfier's {@link RecordType} to the packages above, which cannot name that class. */
final class RecordModel extends Model {
  private final RecordType<Object> owner;
  private final Class<?> type;
  private final String[] names;

  private RecordModel(RecordType<Object> owner, Class<?> type, String[] names) {
    this.owner = owner;
    this.type = type;
    this.names = names;
  }

  @SuppressWarnings("unchecked") // A model is given only values of its type.
  static Model of(RecordType<?> owner, Class<?> type, String[] names) {
    return new RecordModel((RecordType<Object>) owner, type, names);
  }

  @Override
  public Class<?> type() {
    return type;
  }

  @Override
  public int size() {
    return names.length;
  }

  @Override
  public String name(int index) {
    return names[index];
  }

  @Override
  public boolean isSensitive(int index) {
    return owner.isSensitive(index);
  }

  @Override
  public @Nullable Object component(Object record, int index) {
    return owner.component(record, index);
  }

  @Override
  public boolean isSurelyEqual(@Nullable Object a, @Nullable Object b) {
    return a != null
        && b != null
        && a.getClass() == type
        && b.getClass() == type
        && owner.isSurelyEqual(a, b);
  }

  @Override
  public List<Model> related() {
    return owner.related().stream().map(RecordType::model).toList();
  }

  @Override
  public boolean hasOwnEquals() {
    return owner.hasOwnEquals();
  }

  @Override
  public boolean hasEnclosedSecret() {
    return owner.hasEnclosedSecret();
  }

  @Override
  public List<Class<?>> enclosingClasses() {
    return owner.enclosingClasses();
  }
}
