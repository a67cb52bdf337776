/**
 * The HTML pages that a person sees on opening a link, from the templates in {@code src/main/jte}.
 * They run no script and load nothing.
 */
@NullMarked
package dev.fermata.web.page;

import org.jspecify.annotations.NullMarked;
