package dev.mlv.accounting;

import dev.mlv.common.Coded;

/** The class of an account, in the order of the first digit of its number. */
public enum AccountType implements Coded {
  ASSET,
  LIABILITY,
  EQUITY,
  INCOME,
  EXPENSE
}
