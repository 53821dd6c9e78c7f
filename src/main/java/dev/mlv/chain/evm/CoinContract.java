package dev.mlv.chain.evm;

import dev.mlv.common.Assets;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.web3j.abi.datatypes.Address;
import org.web3j.abi.datatypes.generated.Bytes32;
import org.web3j.abi.datatypes.generated.Uint256;
import org.web3j.crypto.Hash;
import org.web3j.utils.Numeric;

/** The token. Amounts here are in coins; the contract counts in their smallest units. */
public record CoinContract(String address) {
  public static final int DECIMALS = Assets.scale(Assets.COIN);

  public static BigInteger units(BigDecimal coins) {
    return coins.movePointRight(DECIMALS).toBigIntegerExact();
  }

  public static BigDecimal coins(BigInteger units) {
    return new BigDecimal(units, DECIMALS);
  }

  /** The single-use id under which a transfer is minted. */
  public static String mintId(String transferId) {
    return Hash.sha3String(transferId);
  }

  public Call mint(String mintId, String to, BigDecimal coins) {
    return Call.of(address, "mint", bytes32(mintId), new Address(to), new Uint256(units(coins)));
  }

  public int decimalsOn(Node node) {
    return node.read(Call.of(address, "decimals"), Node.LATEST).unsigned(0).intValue();
  }

  public String reserveFeed(Node node) {
    return node.read(Call.of(address, "reserveFeed"), Node.LATEST).address(0);
  }

  public boolean isMinted(Node node, String mintId) {
    Call call = Call.of(address, "isMinted", bytes32(mintId));
    return node.read(call, Node.LATEST).unsigned(0).signum() != 0;
  }

  public BigDecimal mintAllowance(Node node, String minter) {
    return amount(node, Call.of(address, "mintAllowance", new Address(minter)), Node.LATEST);
  }

  public BigDecimal totalSupply(Node node, String block) {
    return amount(node, Call.of(address, "totalSupply"), block);
  }

  public BigDecimal balanceOf(Node node, String holder, String block) {
    return amount(node, Call.of(address, "balanceOf", new Address(holder)), block);
  }

  private static BigDecimal amount(Node node, Call call, String block) {
    return coins(node.read(call, block).unsigned(0));
  }

  private static Bytes32 bytes32(String hex) {
    return new Bytes32(Numeric.hexStringToByteArray(hex));
  }
}
