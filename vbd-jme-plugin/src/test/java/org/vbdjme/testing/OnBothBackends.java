package org.vbdjme.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vbdjme.Backend;

/** Runs a test with {@link Backend#JAVA}, and again with {@link Backend#OPENCL} where there is a device. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "{0}")
@EnumSource(
        value = Backend.class,
        names = {"JAVA", "OPENCL"})
@ExtendWith(OnBothBackends.SkipWithoutDevice.class)
public @interface OnBothBackends {
    final class SkipWithoutDevice implements InvocationInterceptor {
        @Override
        public void interceptTestTemplateMethod(
                Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
                throws Throwable {
            if (call.getArguments().contains(Backend.OPENCL)) {
                Scenes.assumeOpenCl();
            }
            invocation.proceed();
        }
    }
}
