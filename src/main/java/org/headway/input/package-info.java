/**
 * The keys of each kind of file, and the readers that build the model from them.
 *
 * <p>Internal: may change in any release. Programs use {@code org.headway.api}.
 */
@NullMarked
package org.headway.input;

import org.jspecify.annotations.NullMarked;
