/** What every route has in common: JSON, limits on input, problem replies and the API docs. */
@NullMarked
package dev.mlv.http;

import org.jspecify.annotations.NullMarked;
