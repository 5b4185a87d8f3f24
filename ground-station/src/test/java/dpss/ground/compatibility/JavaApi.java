package dpss.ground.compatibility;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** Describes a type's public members, one line each, so that two releases can be compared. */
final class JavaApi {
  private static final int BINDING = Modifier.PUBLIC | Modifier.STATIC | Modifier.ABSTRACT;

  private JavaApi() {}

  static List<String> of(Class<?> type) {
    Stream<String> parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(parent -> "is " + parent.getTypeName());
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Stream::of)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !List.of("equals", "hashCode", "toString").contains(member.getName()))
            .map(JavaApi::describe);
    return Stream.concat(Stream.of(kind(type)), Stream.concat(parents, members).sorted()).toList();
  }

  private static String kind(Class<?> type) {
    String access = Modifier.isPublic(type.getModifiers()) ? "public " : "hidden ";
    return access + (type.isInterface() ? "interface" : "class");
  }

  private static String describe(Member member) {
    String modifiers = Modifier.toString(member.getModifiers() & BINDING);
    if (member instanceof Field field) {
      return modifiers + " " + field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable code = (Executable) member;
    String head =
        code instanceof Constructor<?>
            ? "new"
            : ((Method) code).getGenericReturnType().getTypeName() + " " + code.getName();
    List<String> parameters =
        Stream.of(code.getGenericParameterTypes()).map(type -> type.getTypeName()).toList();
    List<String> thrown = Stream.of(code.getExceptionTypes()).map(Class::getName).toList();
    return modifiers
        + " "
        + head
        + "("
        + String.join(", ", parameters)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + String.join(", ", thrown));
  }
}
