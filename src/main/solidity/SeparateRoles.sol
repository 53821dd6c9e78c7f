// SPDX-License-Identifier: UNLICENSED
pragma solidity 0.8.37;

import {AccessControl} from "@openzeppelin/contracts/access/AccessControl.sol";

/// @notice Access control in which no address holds two roles, so that no one key can both act and
/// raise its own limit.
abstract contract SeparateRoles is AccessControl {
    mapping(address account => bool) private _holdsRole;

    error ZeroAddress();
    error HoldsAnotherRole(address account);

    constructor(address admin) {
        _grantRole(DEFAULT_ADMIN_ROLE, admin);
    }

    function _grantRole(bytes32 role, address account) internal override returns (bool granted) {
        require(account != address(0), ZeroAddress());
        granted = super._grantRole(role, account);
        if (granted) {
            require(!_holdsRole[account], HoldsAnotherRole(account));
            _holdsRole[account] = true;
        }
    }

    function _revokeRole(bytes32 role, address account) internal override returns (bool revoked) {
        revoked = super._revokeRole(role, account);
        if (revoked) {
            _holdsRole[account] = false;
        }
    }
}
