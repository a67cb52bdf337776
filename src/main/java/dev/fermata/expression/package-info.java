/**
 * The expression language: {@link dev.fermata.expression.Template} for values that hold {@code {{
 * }}}, and {@link dev.fermata.expression.Condition} for tests. It reads only what a {@link
 * dev.fermata.expression.Scope} offers, under a fixed budget, and knows nothing of the container.
 */
@NullMarked
package dev.fermata.expression;

import org.jspecify.annotations.NullMarked;
