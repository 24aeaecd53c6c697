package org.vbdjme.memento;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A {@link Memento} keeps a reference to this, and no copy. On a field it promises that the value is replaced, never
 * edited. On a class it may also mean that nothing in it need go back, as in a cache.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface Shared {}
