/** Pages on accounts and what clients do. */
@NullMarked
package dev.mlv.console.pages.clients;

import org.jspecify.annotations.NullMarked;
