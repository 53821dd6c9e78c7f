// SPDX-License-Identifier: UNLICENSED
pragma solidity ^0.8.0;

import {AggregatorV3Interface} from "@chainlink/contracts/src/v0.8/interfaces/AggregatorV3Interface.sol";

contract FeedReader {
    /// @notice The feed's value with 18 decimals, if it was observed within `maxAge` seconds.
    function read(AggregatorV3Interface feed, uint256 maxAge) external view returns (uint256) {
        (, int256 answer,, uint256 updatedAt,) = feed.latestRoundData();
        require(answer > 0, "No value");
        require(block.timestamp - updatedAt <= maxAge, "Stale value");
        return uint256(answer) * 1e18 / 10 ** feed.decimals();
    }
}
