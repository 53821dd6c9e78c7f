package dev.mlv.market.files;

import dev.mlv.common.Coded;

/** Which of two different closes for one symbol and day is kept. */
enum OnConflict implements Coded {
  FIRST,
  LAST
}
