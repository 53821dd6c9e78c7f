// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Permit.sol";
import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {IFeed} from "./IFeed.sol";
import {SeparateRoles} from "./SeparateRoles.sol";

/// @notice The coins that have left the operator's ledger for holders' own wallets.
contract MlvCoin is ERC20Permit, Pausable, SeparateRoles {
    bytes32 public constant MINTER_ROLE = keccak256("MINTER_ROLE");
    bytes32 public constant PAUSER_ROLE = keccak256("PAUSER_ROLE");
    uint256 public constant REFERENCE_LENGTH_MAX = 64;

    IFeed public immutable reserveFeed;

    /// @notice The oldest observation of the reserves, in seconds, against which a mint is allowed.
    uint256 public immutable reserveAgeMax;

    /// @dev The coin's smallest units in one of the feed's.
    uint256 private immutable _reserveUnit;

    mapping(address minter => uint256) public mintAllowance;
    mapping(bytes32 id => bool) public isMinted;
    mapping(address account => bool) public isBlocked;

    event Minted(bytes32 indexed id, address indexed to, uint256 amount);
    event Burned(address indexed from, uint256 amount, string account);
    event MintAllowanceSet(address indexed minter, uint256 allowance);
    event BlockedSet(address indexed account, bool blocked);

    error AlreadyMinted(bytes32 id);
    error ZeroAmount();
    error MintAllowanceExceeded(uint256 amount, uint256 allowance);
    error ReservesStale(uint256 updatedAt);
    error ReservesTooLow(uint256 supply, uint256 reserves);
    error Blocked(address account);
    error ReferenceTooLong();

    constructor(
        address admin,
        address minter,
        address pauser,
        uint256 allowance_,
        IFeed reserveFeed_,
        uint256 reserveAgeMax_
    ) ERC20("Maximum Likelihood Value", "MLV") ERC20Permit("Maximum Likelihood Value") SeparateRoles(admin) {
        _grantRole(MINTER_ROLE, minter);
        _grantRole(PAUSER_ROLE, pauser);
        _setMintAllowance(minter, allowance_);
        reserveFeed = reserveFeed_;
        reserveAgeMax = reserveAgeMax_;
        _reserveUnit = 10 ** (decimals() - reserveFeed_.decimals());
    }

    /// @notice Mints at most once for each `id`, however often it is sent.
    function mint(bytes32 id, address to, uint256 amount) external onlyRole(MINTER_ROLE) {
        require(!isMinted[id], AlreadyMinted(id));
        require(amount != 0, ZeroAmount());
        uint256 left = mintAllowance[msg.sender];
        require(amount <= left, MintAllowanceExceeded(amount, left));

        isMinted[id] = true;
        mintAllowance[msg.sender] = left - amount;
        _mint(to, amount);
        _requireReserves();
        emit Minted(id, to, amount);
    }

    /// @notice Returns coins to the operator's ledger, for the credit of `account`.
    function burn(uint256 amount, string calldata account) external {
        require(amount != 0, ZeroAmount());
        require(bytes(account).length <= REFERENCE_LENGTH_MAX, ReferenceTooLong());
        _burn(msg.sender, amount);
        emit Burned(msg.sender, amount, account);
    }

    function setMintAllowance(address minter, uint256 allowance_) external onlyRole(DEFAULT_ADMIN_ROLE) {
        _setMintAllowance(minter, allowance_);
    }

    function setBlocked(address account, bool blocked) external onlyRole(PAUSER_ROLE) {
        // Every mint comes from the zero address, and every burn goes to it.
        require(account != address(0), ZeroAddress());
        isBlocked[account] = blocked;
        emit BlockedSet(account, blocked);
    }

    function pause() external onlyRole(PAUSER_ROLE) {
        _pause();
    }

    function unpause() external onlyRole(PAUSER_ROLE) {
        _unpause();
    }

    function _update(address from, address to, uint256 value) internal override whenNotPaused {
        require(!isBlocked[from], Blocked(from));
        require(!isBlocked[to], Blocked(to));
        super._update(from, to, value);
    }

    function _spendAllowance(address owner, address spender, uint256 value) internal override {
        require(!isBlocked[spender], Blocked(spender));
        super._spendAllowance(owner, spender, value);
    }

    function _setMintAllowance(address minter, uint256 allowance_) private {
        mintAllowance[minter] = allowance_;
        emit MintAllowanceSet(minter, allowance_);
    }

    function _requireReserves() private view {
        (, int256 answer,, uint256 updatedAt,) = reserveFeed.latestRoundData();
        require(block.timestamp <= updatedAt + reserveAgeMax, ReservesStale(updatedAt));
        uint256 reserves = answer > 0 ? uint256(answer) * _reserveUnit : 0;
        require(totalSupply() <= reserves, ReservesTooLow(totalSupply(), reserves));
    }
}
