/** What the services share for SQL: queries, conversions, locks and bulk rows. */
@NullMarked
package dev.mlv.database;

import org.jspecify.annotations.NullMarked;
