/**
 * The command line, which wires input, analysis and reports together.
 *
 * <p>Internal: may change in any release. Programs use {@code org.headway.api}.
 */
@NullMarked
package org.headway.cli;

import org.jspecify.annotations.NullMarked;
