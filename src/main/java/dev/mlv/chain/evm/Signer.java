package dev.mlv.chain.evm;

/** Whatever holds the key of an address. */
public interface Signer {
  String address();

  /** The signed transaction's bytes, in hexadecimal. */
  String sign(Draft draft);
}
