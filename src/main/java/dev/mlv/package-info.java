/** MLV Operator. Each package below this one is a capability; see docs/architecture.md. */
@NullMarked
package dev.mlv;

import org.jspecify.annotations.NullMarked;
