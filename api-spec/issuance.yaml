openapi: 3.0.3
info: { title: MLV Operator, version: 0.1.0 }
paths:
  /v1/reserves:
    get:
      operationId: getReserves
      tags: [Reserves]
      summary: The collateral as a trading day left it
      x-roles: [anyone]
      security: []
      parameters:
        - { name: date, in: query, description: The last valuation by default., schema: { type: string, format: date } }
      responses:
        '200':
          description: The report.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ReserveReport' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/reserves/history:
    get:
      operationId: listReserves
      tags: [Reserves]
      summary: 'Collateral, supply and cover by day'
      x-roles: [anyone]
      security: []
      parameters:
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Days.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ReserveSummaryPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/account:
    get:
      operationId: getOwnAccount
      tags: [Balances]
      summary: Your balances
      x-roles: [client]
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AccountBalances' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/account/statement:
    get:
      operationId: getOwnStatement
      tags: [Balances]
      summary: What changed your balances
      x-roles: [client]
      parameters:
        - { name: asset, in: query, schema: { type: string } }
        - { name: from, in: query, schema: { type: string, format: date } }
        - { name: to, in: query, schema: { type: string, format: date } }
        - { name: format, in: query, description: 'CSV holds the whole period, unpaged.', schema: { type: string, enum: [json, csv] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Changes.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/StatementLinePage' }
            text/csv:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/accounts/{id}:
    get:
      operationId: getAccount
      tags: [Balances]
      summary: 'An account''s balances'
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AccountBalances' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/accounts/{id}/statement:
    get:
      operationId: getStatement
      tags: [Balances]
      summary: 'What changed an account''s balances'
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Id'
        - { name: asset, in: query, schema: { type: string } }
        - { name: from, in: query, schema: { type: string, format: date } }
        - { name: to, in: query, schema: { type: string, format: date } }
        - { name: format, in: query, description: 'CSV holds the whole period, unpaged.', schema: { type: string, enum: [json, csv] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Changes.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/StatementLinePage' }
            text/csv:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/quotes:
    post:
      operationId: quote
      tags: [Mints and redemptions]
      summary: What a mint or a redemption would come to now
      x-roles: [client]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/QuoteRequest' }
      responses:
        '200':
          description: Indicative only.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Quote' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mints:
    post:
      operationId: placeMint
      tags: [Mints and redemptions]
      summary: Place a mint
      description: >
        Holds the assets, and turns them into value × (1 − fee) / P coins at the next close.
      x-roles: [client]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/MintRequest' }
      responses:
        '202':
          description: Pending.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Order' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listMints
      tags: [Mints and redemptions]
      summary: List mints
      x-roles: [client, admin, auditor]
      parameters:
        - { name: account, in: query, description: For staff. A client always gets its own., schema: { type: string } }
        - { name: status, in: query, schema: { type: string, enum: [pending, selling, settled, rejected, cancelled] } }
        - { name: from, in: query, schema: { type: string, format: date } }
        - { name: to, in: query, schema: { type: string, format: date } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Orders.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/OrderPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mints/{id}:
    get:
      operationId: getMint
      tags: [Mints and redemptions]
      summary: One mint
      x-roles: [client, admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Order' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mints/{id}/cancel:
    post:
      operationId: cancelMint
      tags: [Mints and redemptions]
      summary: Cancel a mint before its cut-off
      x-roles: [client]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: 'Cancelled, and its funds released.'
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Order' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/redemptions:
    post:
      operationId: placeRedemption
      tags: [Mints and redemptions]
      summary: Place a redemption
      description: >
        Holds the coins, and pays coins × P × min(1, cover) × (1 − fee) at the next close, as the
        same slice of every position. For a cash payout the slice is sold first.
      x-roles: [client]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/RedemptionRequest' }
      responses:
        '202':
          description: Pending.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Order' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listRedemptions
      tags: [Mints and redemptions]
      summary: List redemptions
      x-roles: [client, admin, auditor]
      parameters:
        - { name: account, in: query, description: For staff. A client always gets its own., schema: { type: string } }
        - { name: status, in: query, schema: { type: string, enum: [pending, selling, settled, rejected, cancelled] } }
        - { name: from, in: query, schema: { type: string, format: date } }
        - { name: to, in: query, schema: { type: string, format: date } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Orders.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/OrderPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/redemptions/{id}:
    get:
      operationId: getRedemption
      tags: [Mints and redemptions]
      summary: One redemption
      x-roles: [client, admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Order' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/redemptions/{id}/cancel:
    post:
      operationId: cancelRedemption
      tags: [Mints and redemptions]
      summary: Cancel a redemption before its cut-off
      x-roles: [client]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: 'Cancelled, and its funds released.'
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Order' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/deposits:
    post:
      operationId: confirmDeposit
      tags: [Custody]
      summary: Confirm that assets arrived for a client
      x-roles: [custodian]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/DepositRequest' }
      responses:
        '201':
          description: Credited.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Deposit' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listDeposits
      tags: [Custody]
      summary: List deposits
      x-roles: [client, admin, auditor, custodian]
      parameters:
        - { name: account, in: query, description: For staff. A client always gets its own., schema: { type: string } }
        - { name: reference, in: query, schema: { type: string } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Deposits.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/DepositPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/withdrawals:
    post:
      operationId: withdraw
      tags: [Custody]
      summary: Ask for dollars or shares to be sent out
      x-roles: [client]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WithdrawalRequest' }
      responses:
        '202':
          description: Held until the custodian confirms or fails it.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Withdrawal' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listWithdrawals
      tags: [Custody]
      summary: List withdrawals
      x-roles: [client, admin, auditor, custodian]
      parameters:
        - { name: account, in: query, description: For staff. A client always gets its own., schema: { type: string } }
        - { name: status, in: query, schema: { type: string, enum: [pending, settled, failed] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Withdrawals.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WithdrawalPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/withdrawals/{id}:
    get:
      operationId: getWithdrawal
      tags: [Custody]
      summary: One withdrawal
      x-roles: [client, admin, auditor, custodian]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The withdrawal.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Withdrawal' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/withdrawals/{id}/confirm:
    post:
      operationId: confirmWithdrawal
      tags: [Custody]
      summary: Confirm that a withdrawal left
      x-roles: [custodian]
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WithdrawalConfirmation' }
      responses:
        '200':
          description: Settled.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Withdrawal' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/withdrawals/{id}/fail:
    post:
      operationId: failWithdrawal
      tags: [Custody]
      summary: Return a withdrawal to its client
      x-roles: [custodian]
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WithdrawalFailure' }
      responses:
        '200':
          description: Failed.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Withdrawal' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/transfers:
    post:
      operationId: transfer
      tags: [Transfers]
      summary: Send coins to an account or an address
      x-roles: [client]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/TransferRequest' }
      responses:
        '201':
          description: 'To an account: settled.'
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Transfer' }
        '202':
          description: 'To an address: pending until its block is final.'
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Transfer' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listTransfers
      tags: [Transfers]
      summary: List transfers sent
      x-roles: [client, admin, auditor]
      parameters:
        - { name: account, in: query, description: For staff. A client always gets its own., schema: { type: string } }
        - { name: status, in: query, schema: { type: string, enum: [pending, settled, failed] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Transfers.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TransferPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/transfers/{id}:
    get:
      operationId: getTransfer
      tags: [Transfers]
      summary: One transfer
      x-roles: [client, admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The transfer.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Transfer' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/capital/additions:
    post:
      operationId: addCapital
      tags: [Capital]
      summary: 'Give the pool assets from the operator''s account'
      description: >
        The custodian first deposits them to the account `operator`.
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CapitalRequest' }
      responses:
        '202':
          description: Pending until the next valuation.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Order' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/capital/releases:
    post:
      operationId: releaseCapital
      tags: [Capital]
      summary: Take capital out
      description: >
        Once approved, it is paid in kind to the operator's account on the next rebalancing date,
        after the distribution, and only down to the target cover.
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CapitalReleaseRequest' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/capital:
    get:
      operationId: listCapitalMoves
      tags: [Capital]
      summary: List capital moves
      x-roles: [admin, auditor]
      parameters:
        - { name: status, in: query, schema: { type: string, enum: [pending, selling, settled, rejected, cancelled] } }
        - { name: from, in: query, schema: { type: string, format: date } }
        - { name: to, in: query, schema: { type: string, format: date } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Moves.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/OrderPage' }
        default: { $ref: '#/components/responses/Problem' }
components:
  schemas:
    ReserveSummary:
      type: object
      required: [date, price, collateralValue, supply, fairValued]
      properties:
        date: { type: string, format: date }
        price: { $ref: '#/components/schemas/Decimal' }
        collateralValue: { type: string, format: decimal, description: In dollars. }
        supply: { type: string, format: decimal, description: 'All coins, in the ledger and on the chain.' }
        cover: { type: string, format: decimal, nullable: true, description: The collateral over the value of all coins; null while there are none. }
        fairValued: { type: array, items: { type: string }, description: 'Holdings that two operators priced, for want of a close.' }
    ReserveSummaryPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/ReserveSummary' } }
        next: { $ref: '#/components/schemas/Next' }
    ReservePosition:
      type: object
      required: [asset, quantity, dividendQuantity, price, value]
      properties:
        asset: { type: string }
        quantity: { $ref: '#/components/schemas/Decimal' }
        dividendQuantity: { type: string, format: decimal, description: How much of the quantity is in the dividend part. }
        price: { $ref: '#/components/schemas/Decimal' }
        value: { $ref: '#/components/schemas/Decimal' }
    ReserveReport:
      type: object
      required: [date, price, collateralValue, supply, fairValued, positions]
      properties:
        date: { type: string, format: date }
        price: { $ref: '#/components/schemas/Decimal' }
        collateralValue: { type: string, format: decimal, description: In dollars. }
        supply: { type: string, format: decimal, description: 'All coins, in the ledger and on the chain.' }
        cover: { type: string, format: decimal, nullable: true, description: The collateral over the value of all coins; null while there are none. }
        fairValued: { type: array, items: { type: string }, description: 'Holdings that two operators priced, for want of a close.' }
        positions: { type: array, items: { $ref: '#/components/schemas/ReservePosition' } }
    AssetLine:
      type: object
      required: [asset, quantity]
      properties:
        asset: { type: string }
        quantity: { $ref: '#/components/schemas/Decimal' }
    AccountBalances:
      type: object
      required: [id, name, role, status, openedAt, balances, held, onChain]
      properties:
        id: { type: string }
        name: { type: string }
        role: { type: string }
        status: { type: string }
        openedAt: { type: string, format: date-time }
        balances: { type: object, additionalProperties: { $ref: '#/components/schemas/Decimal' }, description: 'What can be spent, by asset. An asset with none is left out.' }
        held: { type: object, additionalProperties: { $ref: '#/components/schemas/Decimal' }, description: 'What pending orders, withdrawals and transfers hold.' }
        onChain: { type: string, format: decimal, description: Coins at addresses that the account has proved. }
    StatementLine:
      type: object
      required: [at, kind, reference, asset, amount]
      properties:
        at: { type: string, format: date-time }
        kind: { type: string }
        reference: { type: string }
        asset: { type: string }
        amount: { type: string, format: decimal, description: Negative when it left the spendable balance. }
    StatementLinePage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/StatementLine' } }
        next: { $ref: '#/components/schemas/Next' }
    DepositRequest:
      type: object
      required: [account, asset, quantity, reference]
      properties:
        account: { type: string }
        asset: { type: string }
        quantity: { $ref: '#/components/schemas/Decimal' }
        reference: { type: string, description: 'The custodian''s own. Each counts once.' }
    Deposit:
      type: object
      required: [id, account, asset, quantity, reference, confirmedAt]
      properties:
        id: { type: string }
        account: { type: string }
        asset: { type: string }
        quantity: { $ref: '#/components/schemas/Decimal' }
        reference: { type: string }
        confirmedAt: { type: string, format: date-time }
    DepositPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Deposit' } }
        next: { $ref: '#/components/schemas/Next' }
    WithdrawalRequest:
      type: object
      required: [asset, quantity, destination]
      properties:
        asset: { type: string }
        quantity: { $ref: '#/components/schemas/Decimal' }
        destination: { type: string, description: Where the custodian should send it. }
    Withdrawal:
      type: object
      required: [id, account, asset, quantity, destination, status, requestedAt]
      properties:
        id: { type: string }
        account: { type: string }
        asset: { type: string }
        quantity: { $ref: '#/components/schemas/Decimal' }
        destination: { type: string }
        status: { type: string, enum: [pending, settled, failed] }
        requestedAt: { type: string, format: date-time }
        note: { type: string, nullable: true, description: 'The custodian''s reference, or its reason for failing.' }
    WithdrawalPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Withdrawal' } }
        next: { $ref: '#/components/schemas/Next' }
    WithdrawalConfirmation:
      type: object
      required: [reference]
      properties:
        reference: { type: string }
        quantity: { type: string, format: decimal, description: 'What was sent. Required if a corporate action has changed the withdrawal.' }
    WithdrawalFailure:
      type: object
      required: [reason]
      properties:
        reason: { type: string }
    TransferRequest:
      type: object
      required: [coins]
      properties:
        coins: { $ref: '#/components/schemas/Decimal' }
        account: { type: string, nullable: true, description: 'Another client''s id.' }
        address: { type: string, nullable: true, description: Or one of your approved addresses. }
    Transfer:
      type: object
      required: [id, account, coins, status, requestedAt]
      properties:
        id: { type: string }
        account: { type: string }
        coins: { $ref: '#/components/schemas/Decimal' }
        toAccount: { type: string, nullable: true }
        toAddress: { type: string, nullable: true }
        status: { type: string, enum: [pending, settled, failed] }
        requestedAt: { type: string, format: date-time }
        transactionHash: { type: string, nullable: true }
        reason: { type: string, nullable: true }
    TransferPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Transfer' } }
        next: { $ref: '#/components/schemas/Next' }
    MintRequest:
      type: object
      required: [assets]
      properties:
        assets: { type: array, items: { $ref: '#/components/schemas/AssetLine' } }
        minCoins: { type: string, format: decimal, nullable: true, description: Reject the mint if it comes to fewer coins. }
    RedemptionRequest:
      type: object
      required: [coins]
      properties:
        coins: { $ref: '#/components/schemas/Decimal' }
        payout: { type: string, enum: [in-kind, cash, null], nullable: true, description: In kind by default. }
        minValue: { type: string, format: decimal, nullable: true, description: Reject the redemption if its valuation comes to fewer dollars. }
    Order:
      type: object
      required: [id, kind, account, status, placedAt, date, assets]
      properties:
        id: { type: string }
        kind: { type: string, enum: [mint, redemption, capital-in, capital-out] }
        account: { type: string }
        status: { type: string, enum: [pending, selling, settled, rejected, cancelled] }
        placedAt: { type: string, format: date-time }
        date: { type: string, format: date, description: 'The valuation that it waits for, or that decided it.' }
        payout: { type: string, enum: [in-kind, cash, null], nullable: true }
        minCoins: { $ref: '#/components/schemas/OptionalDecimal' }
        minValue: { $ref: '#/components/schemas/OptionalDecimal' }
        price: { $ref: '#/components/schemas/OptionalDecimal' }
        coins: { $ref: '#/components/schemas/OptionalDecimal' }
        value: { type: string, format: decimal, nullable: true, description: 'In dollars. For a settled cash redemption, what its slice fetched.' }
        assets: { type: array, items: { $ref: '#/components/schemas/AssetLine' }, description: 'What went into the pool, or was paid out of it.' }
        reason: { type: string, nullable: true, description: 'Why it waits, or was rejected.' }
    OrderPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Order' } }
        next: { $ref: '#/components/schemas/Next' }
    QuoteRequest:
      type: object
      properties:
        assets: { type: array, items: { $ref: '#/components/schemas/AssetLine' }, nullable: true, description: For a mint. }
        coins: { type: string, format: decimal, nullable: true, description: For a redemption. }
    Quote:
      type: object
      required: [price, fee, coins, value, shortfall, cutOff]
      properties:
        price: { $ref: '#/components/schemas/Decimal' }
        fee: { $ref: '#/components/schemas/Decimal' }
        coins: { $ref: '#/components/schemas/Decimal' }
        value: { $ref: '#/components/schemas/Decimal' }
        shortfall: { type: boolean, description: Whether cover was below 1 at the last valuation. }
        cutOff: { type: string, format: date-time, description: The close at which an order placed now is priced. }
    CapitalRequest:
      type: object
      required: [assets]
      properties:
        assets: { type: array, items: { $ref: '#/components/schemas/AssetLine' } }
    CapitalReleaseRequest:
      type: object
      required: [value]
      properties:
        value: { type: string, format: decimal, description: The most dollars to take out. }
