/**
 * The HTTP surface: JAX-RS resources that read a request, call one service and write the answer.
 * The rules of workflows and executions are not here.
 */
@NullMarked
package dev.fermata.web;

import org.jspecify.annotations.NullMarked;
