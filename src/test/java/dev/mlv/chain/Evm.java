package dev.mlv.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.mlv.chain.evm.Abi;
import dev.mlv.chain.evm.Backoff;
import dev.mlv.chain.evm.Call;
import dev.mlv.chain.evm.CoinContract;
import dev.mlv.chain.evm.Endpoint;
import dev.mlv.chain.evm.Node;
import dev.mlv.chain.evm.Node.Receipt;
import dev.mlv.chain.evm.Revert;
import dev.mlv.chain.evm.RpcError;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import org.web3j.abi.datatypes.Address;
import org.web3j.abi.datatypes.Type;
import org.web3j.abi.datatypes.Utf8String;
import org.web3j.abi.datatypes.generated.Uint256;
import org.web3j.protocol.core.methods.request.Transaction;
import org.web3j.protocol.core.methods.response.EthAccounts;

/** Uses a local chain as its other users would: wallets, the contracts' officers, and miners. */
public record Evm(Node node) {
  public static Evm at(String url) {
    return new Evm(new Node(new Endpoint("url", url, Duration.ofSeconds(60))));
  }

  public static Uint256 coins(String coins) {
    return new Uint256(CoinContract.units(new BigDecimal(coins)));
  }

  public static Call burn(String coin, String coins, String account) {
    return Call.of(coin, "burn", coins(coins), new Utf8String(account));
  }

  public static Call transfer(String coin, String to, String coins) {
    return Call.of(coin, "transfer", new Address(to), coins(coins));
  }

  /** One of anvil's ten open accounts. */
  public String wallet(int index) {
    List<String> accounts = node.endpoint().ask(EthAccounts.class, "eth_accounts");
    return accounts.get(index);
  }

  /** Sends a call that must succeed, and waits until it is mined. */
  public Receipt send(String from, Call call) {
    String to = call.to().isEmpty() ? null : call.to();
    var request = Transaction.createEthCallTransaction(from, to, call.data());
    String hash = node.endpoint().ask(Endpoint.Text.class, "eth_sendTransaction", request);
    Receipt receipt = Backoff.await(Duration.ofSeconds(20), () -> node.receipt(hash)).orElseThrow();
    assertThat(receipt.succeeded()).as("the transaction succeeded").isTrue();
    return receipt;
  }

  /** The error with which the contract refuses a call. */
  public Revert refusal(String from, Call call) {
    RpcError error = catchThrowableOfType(RpcError.class, () -> node.gasLimit(from, call));
    assertThat(error).as("the contract's refusal").isNotNull();
    return error.revert().orElseThrow();
  }

  public Abi read(String contract, String function, Type<?>... arguments) {
    return node.read(Call.of(contract, function, arguments), Node.LATEST);
  }

  public BigDecimal balance(String coin, String holder) {
    return new CoinContract(coin).balanceOf(node, holder, Node.LATEST);
  }

  /** Deploys the reader that the manual shows. */
  public String deployFeedReader() throws IOException {
    String code =
        new ClassPathResource("test-contracts/FeedReader.bin")
            .getContentAsString(StandardCharsets.UTF_8);
    return send(wallet(0), new Call("", "0x" + code)).contract();
  }

  public void mine(int blocks) {
    tell("anvil_mine", Node.hex(blocks));
  }

  public void mineAt(Instant time) {
    tell("evm_mine", time.getEpochSecond());
  }

  public Instant now() {
    return node.head().time();
  }

  public void tell(String method, Object... params) {
    node.endpoint().tell(method, params);
  }
}
