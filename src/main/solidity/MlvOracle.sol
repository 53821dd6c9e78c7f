// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Feed} from "./Feed.sol";

/// @notice The price of one MLV in dollars. A large step is refused, never clamped: the feed goes
/// stale, which readers can see, instead of showing a price that was never observed.
contract MlvOracle is Feed {
    struct Approval {
        uint80 afterRound;
        int128 answer;
    }

    bytes32 public constant APPROVER_ROLE = keccak256("APPROVER_ROLE");
    uint256 public constant STEP_LIMIT_PERCENT = 25;
    string public constant description = "MLV / USD";

    Approval public approval;

    event StepApproved(uint80 indexed afterRound, int256 answer, address indexed approver);

    error StepTooLarge(uint80 afterRound, int256 from, int256 to);
    error NotLatestRound(uint80 round, uint80 latestRound);

    constructor(address admin, address publisher, address approver, uint8 decimals_)
        Feed(admin, publisher, decimals_)
    {
        _grantRole(APPROVER_ROLE, approver);
    }

    /// @notice Lets the one round after `afterRound` measure its step from `answer`. The market
    /// moves on while a person checks, so this approves a level and not one exact observation.
    function approveStep(uint80 afterRound, int128 answer) external onlyRole(APPROVER_ROLE) {
        require(afterRound == latestRound, NotLatestRound(afterRound, latestRound));
        require(answer > 0, AnswerOutOfRange(answer));
        approval = Approval(afterRound, answer);
        emit StepApproved(afterRound, answer, msg.sender);
    }

    function _checkAnswer(int256 answer, int256 latestAnswer) internal view override {
        require(answer > 0, AnswerOutOfRange(answer));
        if (latestAnswer != 0 && !_isSmallStep(latestAnswer, answer)) {
            bool approved = approval.afterRound == latestRound && _isSmallStep(approval.answer, answer);
            require(approved, StepTooLarge(latestRound, latestAnswer, answer));
        }
    }

    function _isSmallStep(int256 from, int256 to) private pure returns (bool) {
        return SignedMath.abs(to - from) * 100 <= uint256(from) * STEP_LIMIT_PERCENT;
    }
}
