package dev.mlv.chain.evm;

import java.util.List;
import org.web3j.abi.FunctionEncoder;
import org.web3j.abi.datatypes.Function;
import org.web3j.abi.datatypes.Type;

/** What a transaction asks of an address. An empty {@code to} creates a contract. */
public record Call(String to, String data) {
  public static Call of(String to, String function, Type<?>... arguments) {
    return new Call(
        to, FunctionEncoder.encode(new Function(function, List.of(arguments), List.of())));
  }
}
