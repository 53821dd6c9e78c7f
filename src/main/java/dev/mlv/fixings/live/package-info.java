/** The live value between fixings, from intraday prices. */
@NullMarked
package dev.mlv.fixings.live;

import org.jspecify.annotations.NullMarked;
