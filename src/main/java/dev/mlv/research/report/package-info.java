/** Tables for the terminal, and single-file HTML pages of tables and charts. */
@NullMarked
@NamedInterface
package dev.mlv.research.report;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
