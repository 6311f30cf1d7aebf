package org.noiseless.pit;

import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Makes each loop report to {@link LoopGuard}, as its class or a mutant of it is loaded. */
final class LoopMarks implements ClassFileTransformer {
  @Override
  public byte[] transform(
      ClassLoader loader, String name, Class<?> old, ProtectionDomain domain, byte[] bytes) {
    if (!name.startsWith("org/noiseless/") || name.startsWith("org/noiseless/pit/")) {
      return null;
    }
    ClassReader reader = new ClassReader(bytes);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String method, String type, String signature, String[] exceptions) {
            return new BackwardJumps(
                super.visitMethod(access, method, type, signature, exceptions));
          }
        },
        0);
    return writer.toByteArray();
  }

  private static final class BackwardJumps extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();

    BackwardJumps(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        super.visitMethodInsn(
            Opcodes.INVOKESTATIC, "org/noiseless/pit/LoopGuard", "turn", "()V", false);
      }
      super.visitJumpInsn(opcode, target);
    }
  }
}
