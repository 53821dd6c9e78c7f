/** Tables and charts, as text or as one HTML file. */
@NullMarked
package dev.mlv.research.report;

import org.jspecify.annotations.NullMarked;
