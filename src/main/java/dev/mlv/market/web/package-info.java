/** The routes under {@code /v1/market}. */
@NullMarked
package dev.mlv.market.web;

import org.jspecify.annotations.NullMarked;
