package dev.mlv.released;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** What a program can rely on in a public type, as lines that start with the type's name. */
final class LibraryInterface {
  private LibraryInterface() {}

  /** Empty if there is no public type of that name. */
  static Stream<String> of(String name) {
    if (!ClassUtils.isPresent(name, null)) {
      return Stream.empty();
    }
    Class<?> type = ClassUtils.resolveClassName(name, null);
    if (!Modifier.isPublic(type.getModifiers())) {
      return Stream.empty();
    }
    return Stream.of(
            Stream.of("is " + kind(type)),
            supertypes(type).map(supertype -> "is a " + supertype.getName()),
            extension(type),
            Arrays.stream(type.getConstructors()).map(made -> "new" + parameters(made)),
            ours(type.getMethods())
                .filter(method -> !method.isBridge())
                .map(LibraryInterface::describe),
            ours(type.getFields()).map(LibraryInterface::describe))
        .flatMap(Function.identity())
        .map(
            fact ->
                name + " " + fact.replaceAll("\\bjava\\.(lang|util|time|math)\\.(?=[A-Z])", ""));
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    return type.isEnum() ? "enum" : "class";
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.<Class<?>>iterate(
                type.getSuperclass(), parent -> parent != null, Class::getSuperclass),
            ClassUtils.getAllInterfacesForClassAsSet(type).stream())
        .filter(supertype -> supertype != type && supertype != Object.class)
        .filter(supertype -> Modifier.isPublic(supertype.getModifiers()));
  }

  /** One line for all abstract methods, since a new one breaks a program's own subtype. */
  private static Stream<String> extension(Class<?> type) {
    boolean closed = Modifier.isFinal(type.getModifiers()) || type.isSealed();
    if (closed || (!type.isInterface() && type.getConstructors().length == 0)) {
      return Stream.empty();
    }
    return Stream.of(
        "can be extended, with "
            + Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .toList());
  }

  private static <T extends Member> Stream<T> ours(T[] members) {
    return Arrays.stream(members)
        .filter(member -> member.getDeclaringClass().getName().startsWith("dev.mlv."))
        .filter(member -> !member.getName().matches("equals|hashCode|toString"));
  }

  private static String describe(Method method) {
    return name(method) + parameters(method) + ": " + method.getGenericReturnType().getTypeName();
  }

  private static String describe(Field field) {
    return name(field) + ": " + field.getGenericType().getTypeName();
  }

  private static String name(Member member) {
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + member.getName();
  }

  private static String parameters(Executable called) {
    Type[] thrown = called.getGenericExceptionTypes();
    return "("
        + names(called.getGenericParameterTypes())
        + (called.isVarArgs() ? "...)" : ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
