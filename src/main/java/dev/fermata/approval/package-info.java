/**
 * What an approval is: the question, who is asked, and what they answered. These are plain values,
 * and the names of their components are a stored format.
 */
@NullMarked
package dev.fermata.approval;

import org.jspecify.annotations.NullMarked;
