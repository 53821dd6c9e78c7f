/** Recording corporate actions, once each, from providers and operators. */
@NullMarked
package dev.mlv.prices.announcements;

import org.jspecify.annotations.NullMarked;
