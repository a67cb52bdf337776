package dev.fermata.spi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/**
 * A step that calls out.
 *
 * <p>A plug-in's handler is a public class with a public constructor that takes nothing, named in
 * its jar's {@code META-INF/services/dev.fermata.spi.StepHandler}. One instance serves every
 * execution, on many threads at a time, so it keeps no state of a call in its fields.
 *
 * <p>A call runs with no transaction open, and at least once: after a crash it is made again, with
 * the same {@link CallContext#idempotencyKey()}.
 */
public interface StepHandler {
  /**
   * Declares the step type. A plug-in is asked once, when the server starts. The engine adds the
   * keys {@code timeout} and {@code idempotencyKey}.
   *
   * @return the type's names and fields
   */
  StepType type();

  /**
   * Says whether the handler may suspend its step, and be called again when that resumes. A plug-in
   * is asked once, when the server starts.
   *
   * @return false, unless overridden
   */
  default boolean isSuspendable() {
    return false;
  }

  /**
   * Checks the rules that span fields. A plug-in's rules run just before each {@link #call}, and a
   * problem fails the step with {@code invalid_value}. Those of a built-in handler run when the
   * workflow is saved, too.
   *
   * @param step the fields, and where to report problems
   */
  default void check(StepFields step) {}

  /**
   * Names the host that the call goes to, so that one slow host cannot take every worker. A plug-in
   * is not asked: each of its handlers counts as one host.
   *
   * @param config the step's rendered fields, without their secrets
   * @return the host, or null if there is none
   */
  default @Nullable String host(ObjectNode config) {
    return null;
  }

  /**
   * Makes the call. Any exception but a {@link StepException} fails the attempt with {@code
   * handler_error}. A plug-in's thread is interrupted when the time is up or the step is cancelled,
   * and whatever it returns after that is dropped.
   *
   * @param config the step's rendered fields, checked against the declaration and with secrets
   *     filled in; a plug-in gets a copy that it may change
   * @param context what is known about the call, and the ways to suspend; valid until this returns
   * @return the step's output, as plain JSON: no Java object, NaN or infinity
   * @throws StepException to fail this attempt with a code of the handler's choosing
   */
  JsonNode call(ObjectNode config, CallContext context);
}
