// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {IFeed} from "./IFeed.sol";
import {SeparateRoles} from "./SeparateRoles.sol";

/// @notice A history of observations. `updatedAt` is when a value was observed, never when it was
/// sent, so a late or repeated transaction cannot make it look fresh.
abstract contract Feed is IFeed, SeparateRoles {
    /// @dev One storage slot: a value and its time can only change together.
    struct Round {
        int128 answer;
        uint64 observedAt;
        uint64 publishedAt;
    }

    bytes32 public constant PUBLISHER_ROLE = keccak256("PUBLISHER_ROLE");
    uint256 public constant version = 1;

    uint8 public immutable decimals;

    /// @notice Rounds count from 1 without gaps; 0 means that there is none yet.
    uint80 public latestRound;

    mapping(uint80 roundId => Round) private _rounds;

    error TooManyDecimals(uint8 decimals);
    error AnswerOutOfRange(int256 answer);
    error ObservedInFuture(uint64 observedAt);
    error ObservationNotNewer(uint64 observedAt, uint64 latestObservedAt);

    constructor(address admin, address publisher, uint8 decimals_) SeparateRoles(admin) {
        require(decimals_ <= 18, TooManyDecimals(decimals_));
        decimals = decimals_;
        _grantRole(PUBLISHER_ROLE, publisher);
    }

    /// @notice Opens a round with a newer observation, or, as a heartbeat, with the latest again.
    function publish(int256 answer, uint64 observedAt) external onlyRole(PUBLISHER_ROLE) {
        uint80 roundId = latestRound;
        Round memory latest = _rounds[roundId];
        require(answer >= 0 && answer <= type(int128).max, AnswerOutOfRange(answer));
        require(observedAt <= block.timestamp, ObservedInFuture(observedAt));
        bool heartbeat = roundId != 0 && observedAt == latest.observedAt && answer == latest.answer;
        require(observedAt > latest.observedAt || heartbeat, ObservationNotNewer(observedAt, latest.observedAt));
        _checkAnswer(answer, latest.answer);

        latestRound = ++roundId;
        _rounds[roundId] = Round(int128(answer), observedAt, uint64(block.timestamp));
        emit NewRound(roundId, msg.sender, observedAt);
        emit AnswerUpdated(answer, roundId, observedAt);
    }

    function getRoundData(uint80 round) public view returns (uint80, int256, uint256, uint256, uint80) {
        Round memory data = _existing(round);
        return (round, data.answer, data.observedAt, data.observedAt, round);
    }

    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80) {
        return getRoundData(latestRound);
    }

    /// @notice When a round reached the chain. It shows that the publisher is alive, and says
    /// nothing about the age of the value.
    function publishedAt(uint80 round) external view returns (uint256) {
        return _existing(round).publishedAt;
    }

    /// @dev Reverts if this feed does not take the answer. `latestAnswer` is 0 before round 1.
    function _checkAnswer(int256 answer, int256 latestAnswer) internal view virtual {}

    function _existing(uint80 round) private view returns (Round memory data) {
        data = _rounds[round];
        require(data.observedAt != 0, "No data present");
    }
}
