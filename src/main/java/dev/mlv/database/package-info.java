/** What the services share for storage: the base of the JPA repositories, and helpers for SQL. */
@NullMarked
package dev.mlv.database;

import org.jspecify.annotations.NullMarked;
