// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {Feed} from "./Feed.sol";

/// @notice The collateral's value, in coins. It has no step limit: one day's mints and redemptions
/// can move it by any amount, down to zero.
contract ReserveFeed is Feed {
    string public constant description = "MLV reserves";

    constructor(address admin, address publisher, uint8 decimals_) Feed(admin, publisher, decimals_) {}
}
