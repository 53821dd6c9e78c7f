openapi: 3.0.3
info: { title: MLV Operator, version: 0.1.0 }
paths:
  /v1/accounts:
    post:
      operationId: openAccount
      tags: [Accounts and keys]
      summary: Open an account
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/AccountRequest' }
      responses:
        '201':
          description: The account is pending until another administrator approves it.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/OpenedAccount' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listAccounts
      tags: [Accounts and keys]
      summary: List accounts
      x-roles: [admin, auditor, custodian]
      parameters:
        - { name: role, in: query, schema: { type: string, enum: [admin, auditor, custodian, price-feed, client] } }
        - { name: search, in: query, description: Part of a name or an id., schema: { type: string } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Accounts.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AccountPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/accounts/{id}/freeze:
    post:
      operationId: freezeAccount
      tags: [Accounts and keys]
      summary: Freeze an account
      description: >
        A frozen client can read but not act, and its pending orders are rejected at their
        valuation.
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Account' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/accounts/{id}/unfreeze:
    post:
      operationId: unfreezeAccount
      tags: [Accounts and keys]
      summary: Unfreeze an account
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Account' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/keys:
    get:
      operationId: listKeys
      tags: [Accounts and keys]
      summary: 'List an account''s keys'
      x-roles: [admin, auditor, custodian, price-feed, client]
      parameters:
        - { name: account, in: query, description: Your own by default. Administrators may name another., schema: { type: string } }
      responses:
        '200':
          description: The newest 100 keys.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/KeyPage' }
        default: { $ref: '#/components/responses/Problem' }
    post:
      operationId: issueKey
      tags: [Accounts and keys]
      summary: Issue a key
      description: >
        A key for an account other than your own works once a second administrator approves it.
      x-roles: [admin, auditor, custodian, price-feed, client]
      parameters:
        - { name: account, in: query, description: Your own by default. Administrators may name another., schema: { type: string } }
      responses:
        '201':
          description: The new key.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/IssuedKey' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/keys/{id}/rotate:
    post:
      operationId: rotateKey
      tags: [Accounts and keys]
      summary: Replace a key of your own
      x-roles: [admin, auditor, custodian, price-feed, client]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '201':
          description: The new key. The old one works for 24 hours more.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/IssuedKey' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/keys/{id}/revoke:
    post:
      operationId: revokeKey
      tags: [Accounts and keys]
      summary: End a key now
      x-roles: [admin, auditor, custodian, price-feed, client]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Key' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/approvals:
    get:
      operationId: listApprovals
      tags: [Controls]
      summary: List requests for a second person
      x-roles: [admin, auditor]
      parameters:
        - { name: status, in: query, schema: { type: string, enum: [pending, approved, rejected, expired] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Requests.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ApprovalPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/approvals/{id}/approve:
    post:
      operationId: approve
      tags: [Controls]
      summary: 'Approve another administrator''s request, and carry it out'
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The request.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Approval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/approvals/{id}/reject:
    post:
      operationId: reject
      tags: [Controls]
      summary: 'Reject a request, or withdraw your own'
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The request.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Approval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/audit:
    get:
      operationId: listAuditEvents
      tags: [Controls]
      summary: Read the audit trail
      x-roles: [admin, auditor]
      parameters:
        - { name: actor, in: query, description: 'An account''s name.', schema: { type: string } }
        - { name: action, in: query, description: The start of an action., schema: { type: string } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Privileged acts.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AuditEventPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/settings:
    get:
      operationId: listSettings
      tags: [Controls]
      summary: List run-time settings and switches
      x-roles: [admin, auditor]
      responses:
        '200':
          description: All settings.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SettingPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/settings/{name}:
    put:
      operationId: changeSetting
      tags: [Controls]
      summary: Change a setting or throw a switch
      x-roles: [admin]
      parameters:
        - { name: name, in: path, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/SettingRequest' }
      responses:
        '200':
          description: Changed.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SettingOutcome' }
        '202':
          description: The change waits for another administrator.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SettingOutcome' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/alerts:
    get:
      operationId: listAlerts
      tags: [Controls]
      summary: List alerts
      x-roles: [admin, auditor]
      parameters:
        - { name: open, in: query, schema: { type: boolean } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Alerts.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AlertPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/alerts/{id}/dismiss:
    post:
      operationId: dismissAlert
      tags: [Controls]
      summary: Clear an alert by hand
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: 'The alert. If its cause remains, it is raised again.'
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Alert' }
        default: { $ref: '#/components/responses/Problem' }
components:
  schemas:
    Account:
      type: object
      required: [id, name, role, status, openedAt]
      properties:
        id: { type: string }
        name: { type: string }
        role: { type: string, enum: [admin, auditor, custodian, price-feed, client] }
        status: { type: string, enum: [pending, active, frozen, rejected] }
        openedAt: { type: string, format: date-time }
    AccountPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Account' } }
        next: { $ref: '#/components/schemas/Next' }
    AccountRequest:
      type: object
      required: [name, role]
      properties:
        name: { type: string }
        role: { type: string, enum: [admin, auditor, custodian, price-feed, client] }
    Key:
      type: object
      required: [id, account, approved, issuedAt]
      properties:
        id: { type: string }
        account: { type: string }
        approved: { type: boolean }
        issuedAt: { type: string, format: date-time }
        endsAt: { type: string, format: date-time, nullable: true, description: Set once the key has been rotated or revoked. }
    KeyPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Key' } }
        next: { $ref: '#/components/schemas/Next' }
    IssuedKey:
      type: object
      required: [id, secret]
      properties:
        id: { type: string }
        secret: { type: string, description: Shown this once. }
        approval: { $ref: '#/components/schemas/Approval' }
    OpenedAccount:
      type: object
      required: [account, key, approval]
      properties:
        account: { $ref: '#/components/schemas/Account' }
        key: { $ref: '#/components/schemas/IssuedKey' }
        approval: { $ref: '#/components/schemas/Approval' }
    ApprovalPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Approval' } }
        next: { $ref: '#/components/schemas/Next' }
    AuditEvent:
      type: object
      required: [serial, at, actor, action, subject, detail]
      properties:
        serial: { type: integer }
        at: { type: string, format: date-time }
        actor: { type: string }
        action: { type: string }
        subject: { type: string }
        detail: { type: string }
    AuditEventPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/AuditEvent' } }
        next: { $ref: '#/components/schemas/Next' }
    Setting:
      type: object
      required: [name, value, standard, description, needsApproval]
      properties:
        name: { type: string }
        value: { type: string }
        standard: { type: string }
        description: { type: string }
        needsApproval: { type: boolean }
    SettingPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Setting' } }
        next: { $ref: '#/components/schemas/Next' }
    SettingRequest:
      type: object
      required: [value]
      properties:
        value: { type: string }
    SettingOutcome:
      type: object
      required: [setting]
      properties:
        setting: { $ref: '#/components/schemas/Setting' }
        approval: { $ref: '#/components/schemas/Approval' }
    Alert:
      type: object
      required: [id, kind, severity, subject, message, raisedAt]
      properties:
        id: { type: integer }
        kind: { type: string }
        severity: { type: string, enum: [warning, critical] }
        subject: { type: string }
        message: { type: string }
        raisedAt: { type: string, format: date-time }
        clearedAt: { type: string, format: date-time, nullable: true }
    AlertPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Alert' } }
        next: { $ref: '#/components/schemas/Next' }
