/**
 * The workflow format: reading a document, checking it against a catalogue of step types, and
 * rendering a step's fields. It needs no container and touches no store.
 */
@NullMarked
package dev.fermata.definition;

import org.jspecify.annotations.NullMarked;
