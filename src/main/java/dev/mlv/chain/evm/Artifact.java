package dev.mlv.chain.evm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import org.web3j.abi.FunctionEncoder;
import org.web3j.abi.datatypes.Type;

/** Our contracts, as the build compiled them into the jar. */
public enum Artifact {
  ORACLE("MlvOracle"),
  RESERVE_FEED("ReserveFeed"),
  COIN("MlvCoin");

  private final String contract;

  Artifact(String contract) {
    this.contract = contract;
  }

  /** The call that creates this contract. */
  public Call create(Type<?>... arguments) {
    return new Call(
        "", "0x" + read(".bin") + FunctionEncoder.encodeConstructor(List.of(arguments)));
  }

  String abi() {
    return read(".abi.json");
  }

  private String read(String extension) {
    try {
      return new ClassPathResource("contracts/" + contract + extension)
          .getContentAsString(StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
