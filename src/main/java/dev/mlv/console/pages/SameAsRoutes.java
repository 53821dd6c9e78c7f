package dev.mlv.console.pages;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The API routes, such as {@code POST /v1/deposits}, that do what a handler does. A test holds the
 * handler to admitting just those staff whom all of them admit.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface SameAsRoutes {
  String[] value();
}
