package dev.satisfier.spring;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;

/**
 * Finds the components that a record's constructor stores as it is given them, from its bytecode.
 */
final class KeptComponents extends MethodVisitor {
  private static final int NONE = -1;
  private static final int THIS = 0;

  private static final ClassValue<Set<String>> READ =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> record) {
          KeptComponents constructor = new KeptComponents();
          ClassFile.read(
              record,
              new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                @Override
                public @Nullable MethodVisitor visitMethod(
                    int access, String name, String type, String generic, String[] thrown) {
                  return name.equals("<init>") && type.equals(canonicalDescriptor(record))
                      ? constructor
                      : null;
                }
              },
              ClassReader.SKIP_DEBUG);
          constructor
              .sources
              .values()
              .removeIf(slot -> slot <= THIS || constructor.reassigned.contains(slot));
          return Set.copyOf(constructor.sources.keySet());
        }
      };

  /** The variable that each field is set from. */
  private final Map<String, Integer> sources = new HashMap<>();

  private final Set<Integer> reassigned = new HashSet<>();

  /** The variable whose value, or an equal copy of it, is on top of the stack. */
  private int top = NONE;

  private KeptComponents() {
    super(SpringAsmInfo.ASM_VERSION);
  }

  static Set<String> of(Class<?> record) {
    return READ.get(record);
  }

  private static String canonicalDescriptor(Class<?> record) {
    return Arrays.stream(record.getRecordComponents())
        .map(component -> component.getType().descriptorString())
        .collect(Collectors.joining("", "(", ")V"));
  }

  @Override
  public void visitVarInsn(int opcode, int slot) {
    boolean stores = opcode >= Opcodes.ISTORE;
    if (stores && top != slot) {
      reassigned.add(slot);
    }
    top = stores ? NONE : slot;
  }

  @Override
  public void visitIincInsn(int slot, int increment) {
    reassigned.add(slot);
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String type) {
    if (opcode == Opcodes.PUTFIELD) {
      sources.merge(name, top, (one, other) -> one.equals(other) ? one : NONE);
    }
    top = NONE;
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String type, boolean isInterface) {
    top = owner.matches("java/util/(List|Set|Map)") && name.equals("copyOf") ? top : NONE;
  }

  // Whatever else happens in between, the value is no longer known.

  @Override
  public void visitLabel(Label label) {
    top = NONE;
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    top = NONE;
  }

  @Override
  public void visitInsn(int opcode) {
    top = NONE;
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String type, Handle bootstrap, Object... arguments) {
    top = NONE;
  }
}
