openapi: 3.0.3
info:
  title: MLV Operator
  version: 0.2.0
  description: |
    Runs a stablecoin pegged to the Maximum Likelihood Value.

    - Send your key as `Authorization: Bearer KEY`. Each operation's `x-roles` says who may call it.
    - Amounts are decimal strings: dollars to 2 places, shares to 9, and the coin, `MLV`, to 18.
    - A request that moves money needs an `Idempotency-Key`. Repeating it within 30 days replays the
      first reply, refusals included.
    - Lists run newest first. Pass a page's `next` as `cursor` to get the page after it.
    - Errors are `application/problem+json`, with a stable `code`.
servers:
  - url: /
security:
  - key: []
paths:
  /v1/mlv:
    get:
      operationId: getLatestFixing
      tags: [The MLV]
      summary: The last fixing
      x-roles: [anyone]
      security: []
      responses:
        '200':
          description: The last fixing.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Fixing' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mlv/rules:
    get:
      operationId: getRules
      tags: [The MLV]
      summary: The rules in force, those announced, and the next cut-off
      x-roles: [anyone]
      security: []
      responses:
        '200':
          description: The rules.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Rules' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mlv/fixings:
    get:
      operationId: listFixings
      tags: [The MLV]
      summary: List fixings
      x-roles: [anyone]
      security: []
      parameters:
        - $ref: '#/components/parameters/MlvFrom'
        - $ref: '#/components/parameters/MlvTo'
        - $ref: '#/components/parameters/MlvFormat'
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Fixings.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/FixingPage' }
            text/csv:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mlv/fixings/{date}:
    get:
      operationId: getFixing
      tags: [The MLV]
      summary: One day's fixing
      x-roles: [anyone]
      security: []
      parameters:
        - $ref: '#/components/parameters/FixingDate'
      responses:
        '200':
          description: The fixing.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Fixing' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mlv/fixings/{date}/weights:
    get:
      operationId: getWeights
      tags: [The MLV]
      summary: One day's basket
      x-roles: [anyone]
      security: []
      parameters:
        - $ref: '#/components/parameters/FixingDate'
        - $ref: '#/components/parameters/MlvFormat'
      responses:
        '200':
          description: Every member's weight, the dollar's first, on one page.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BasketWeightPage' }
            text/csv:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mlv/fixings/{date}/reuse-weights:
    post:
      operationId: reuseWeights
      tags: [The MLV]
      summary: Let a failed fixing reuse the last weights
      description: >
        The date must be that of the next fixing. The consent is used only if that day's weights
        cannot be estimated, and it does not lift the limit on missing closes.
      x-roles: [admin]
      parameters:
        - { name: date, in: path, required: true, schema: { type: string, format: date } }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mlv/live:
    get:
      operationId: getLiveValue
      tags: [The MLV]
      summary: The live value
      x-roles: [anyone]
      security: []
      responses:
        '200':
          description: The value at the latest intraday prices. Orders never settle at it.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LiveValue' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mlv/live/stream:
    get:
      operationId: followLiveValue
      tags: [The MLV]
      summary: Follow the live value
      description: >
        Opens with the present value and sends each change. A slow reader skips to the newest. The
        stream ends after an hour: connect again. An account may have 20 open on each replica.
      x-roles: [admin, auditor, custodian, price-feed, client]
      responses:
        '200':
          description: Server-sent events, each with a `LiveValue` as its data.
          content:
            text/event-stream:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mlv/snapshots:
    post:
      operationId: postSnapshot
      tags: [The MLV]
      summary: Post intraday prices
      description: >
        A snapshot may be whole or partial, and repeating one is harmless. Its time must lie between
        the last fixing's close and the next close, or it gets 422 `untimely-snapshot`.
      x-roles: [price-feed]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Snapshot' }
      responses:
        '200':
          description: What became of the prices, and the new value.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/SnapshotReceipt' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mlv/live/held/{symbol}/release:
    post:
      operationId: releaseLivePrice
      tags: [The MLV]
      summary: Let a held intraday price into the live value
      description: >
        Later prices near it are taken too. The day's close is judged on its own.
      x-roles: [admin]
      parameters:
        - { name: symbol, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: The new value.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/LiveValue' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mlv/real-values/{asset}:
    get:
      operationId: listRealValues
      tags: [The MLV]
      summary: An asset's real values and real returns
      x-roles: [admin, auditor, custodian, price-feed, client]
      parameters:
        - { name: asset, in: path, required: true, description: A symbol or USD., schema: { type: string } }
        - $ref: '#/components/parameters/MlvFrom'
        - $ref: '#/components/parameters/MlvTo'
        - $ref: '#/components/parameters/MlvFormat'
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A row for each fixing on which the asset has a price.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RealValuePage' }
            text/csv:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/mlv/convert:
    get:
      operationId: convertAmount
      tags: [The MLV]
      summary: Convert an amount between any members and MLV
      x-roles: [admin, auditor, custodian, price-feed, client]
      parameters:
        - { name: amount, in: query, required: true, schema: { type: string, example: '100' } }
        - { name: from, in: query, required: true, schema: { type: string, example: USD } }
        - { name: to, in: query, required: true, schema: { type: string, example: MLV } }
        - { name: date, in: query, description: The last fixing on or before it is used., schema: { type: string, format: date } }
      responses:
        '200':
          description: The amount in the other asset.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Conversion' }
        default: { $ref: '#/components/responses/Problem' }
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
  /v1/reports/trial-balance:
    get:
      operationId: getTrialBalance
      tags: [Reports]
      summary: The trial balance, in dollars
      description: >
        A date on which no trading day ended stands for the last that ended before it. A date before
        an upgraded coin's opening balances gets 409 `before-opening-balances`, in the next three reports too.
      x-roles: [admin, auditor]
      parameters:
        - { name: date, in: query, description: 'By default the last trading day that has ended.', schema: { type: string, format: date } }
        - $ref: '#/components/parameters/ReportFormat'
      responses:
        '200':
          description: The report.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/TrialBalance' }
            text/csv:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/reports/journal:
    get:
      operationId: getJournal
      tags: [Reports]
      summary: The journal, in dollars
      description: >
        One entry for each activity of each trading day, oldest first. Both dates are included, at most ten years apart.
      x-roles: [admin, auditor]
      parameters:
        - { name: from, in: query, description: 'By default the first of the month of `to`.', schema: { type: string, format: date } }
        - { name: to, in: query, description: 'By default the last trading day that has ended.', schema: { type: string, format: date } }
        - $ref: '#/components/parameters/ReportFormat'
      responses:
        '200':
          description: The report.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Journal' }
            text/csv:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/reports/attribution:
    get:
      operationId: getAttribution
      tags: [Reports]
      summary: Why the surplus changed, in coins
      description: >
        From the end of `from` to the end of `to`. The causes sum to the change.
      x-roles: [admin, auditor]
      parameters:
        - { name: from, in: query, description: 'By default the last day of the month before `to`.', schema: { type: string, format: date } }
        - { name: to, in: query, description: 'By default the last trading day that has ended.', schema: { type: string, format: date } }
        - $ref: '#/components/parameters/ReportFormat'
      responses:
        '200':
          description: The report.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Attribution' }
            text/csv:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/reports/income:
    get:
      operationId: getIncome
      tags: [Reports]
      summary: Income by month, in dollars
      description: >
        Oldest first. Both dates are included.
      x-roles: [admin, auditor]
      parameters:
        - { name: from, in: query, description: 'By default twelve months are covered.', schema: { type: string, format: date } }
        - { name: to, in: query, description: 'By default the last trading day that has ended.', schema: { type: string, format: date } }
        - $ref: '#/components/parameters/ReportFormat'
      responses:
        '200':
          description: The report.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Income' }
            text/csv:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/reports/reserves/{month}:
    get:
      operationId: getMonthlyReserves
      tags: [Reports]
      summary: A month's reserve report
      description: >
        It never changes once the month is closed.
      x-roles: [anyone]
      security: []
      parameters:
        - $ref: '#/components/parameters/Month'
        - $ref: '#/components/parameters/ReportFormat'
      responses:
        '200':
          description: The report.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MonthlyReserves' }
            text/csv:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/reports/months:
    get:
      operationId: listMonths
      tags: [Reports]
      summary: List the months, open and closed
      x-roles: [anyone]
      security: []
      responses:
        '200':
          description: Months.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MonthList' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/reports/months/{month}/close:
    post:
      operationId: closeMonth
      tags: [Reports]
      summary: Close a month
      description: Possible once a later month has had a valuation. It cannot be undone.
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Month'
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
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
        Holds the assets, and turns them into value × (1 − fee) / P coins at the next valuation.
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
        Holds the coins, and pays coins × P × min(1, cover) × (1 − fee) at the next valuation, as the
        same slice of every position. For a cash payout the slice is sold first, and what it
        fetches is exchanged into `currency` at the client's cost.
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
          description: Credited, or with an `approvalId`, waiting for a second person.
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
  /v1/deposits/{id}/reverse:
    post:
      operationId: reverseDeposit
      tags: [Custody]
      summary: Undo a deposit
      description: >
        What the client has spent comes out of its coins. Any rest is the pool's loss, and a claim.
      x-roles: [custodian, admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CustodyReversalRequest' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/claims:
    get:
      operationId: listClaims
      tags: [Custody]
      summary: List what clients owe after reversals
      x-roles: [client, admin, auditor, custodian]
      parameters:
        - { name: account, in: query, description: For staff. A client always gets its own., schema: { type: string } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Claims.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ClaimPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/claims/{id}/collect:
    post:
      operationId: collectClaim
      tags: [Custody]
      summary: Collect a claim from the client's cash and coins
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/cash/balances:
    get:
      operationId: listCashBalances
      tags: [Custody]
      summary: What each bank and broker should hold, and its latest statement
      x-roles: [admin, auditor, custodian]
      responses:
        '200':
          description: Each currency at each account.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CashBalancePage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/cash/statements:
    post:
      operationId: uploadCashStatement
      tags: [Custody]
      summary: Reconcile with a statement of cash
      description: >
        The columns are `date`, `currency`, and `balance` or `type` and `amount`. Interest, fees and tax
        are booked once, after an administrator's approval.
      x-roles: [admin, custodian]
      parameters:
        - { name: cashAccount, in: query, required: true, description: The bank or broker., schema: { type: string } }
        - { name: date-order, in: query, schema: { type: string, enum: [dmy, mdy, ymd] } }
        - { name: decimal, in: query, schema: { type: string, enum: [point, comma] } }
        - { name: encoding, in: query, schema: { type: string } }
        - { name: sheet, in: query, schema: { type: string } }
      requestBody:
        required: true
        content:
          text/csv:
            schema: { type: string }
      responses:
        '200':
          description: What it came to.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CashStatementReceipt' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/cash/reconcile:
    post:
      operationId: reconcileCash
      tags: [Custody]
      summary: Compare the latest statements with the books again now
      x-roles: [admin, custodian]
      responses:
        '200':
          description: Each currency at each account.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CashBalancePage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/cash/items:
    get:
      operationId: listCashItems
      tags: [Custody]
      summary: List interest, fees, tax and write-offs
      x-roles: [admin, auditor, custodian]
      parameters:
        - { name: status, in: query, schema: { type: string, enum: [pending, booked, rejected, reversed] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Items.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CashItemPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/cash/items/{id}/reverse:
    post:
      operationId: reverseCashItem
      tags: [Custody]
      summary: Undo a booked item
      x-roles: [admin, custodian]
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CustodyReversalRequest' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/cash/transfers:
    post:
      operationId: recordCashTransfer
      tags: [Custody]
      summary: Record cash that went from one bank or broker to another
      x-roles: [admin, custodian]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CashTransferRequest' }
      responses:
        '201':
          description: Recorded.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CashTransfer' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listCashTransfers
      tags: [Custody]
      summary: List transfers between banks and the broker
      x-roles: [admin, auditor, custodian]
      parameters:
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Transfers.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CashTransferPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/breaks:
    get:
      operationId: listBreaks
      tags: [Custody]
      summary: List the breaks in cash and shares
      x-roles: [admin, auditor, custodian]
      parameters:
        - { name: status, in: query, schema: { type: string, enum: [open, matched, cleared] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Breaks.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BreakPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/breaks/{id}/assign:
    post:
      operationId: assignBreak
      tags: [Custody]
      summary: Give a break an owner
      x-roles: [admin, custodian]
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/BreakAssignment' }
      responses:
        '200':
          description: The break.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Break' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/breaks/{id}/accept:
    post:
      operationId: acceptBreak
      tags: [Custody]
      summary: Accept a break as it stands, so that it stops no mints
      x-roles: [admin, custodian]
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CustodyReversalRequest' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/breaks/accept-matched:
    post:
      operationId: acceptMatchedBreaks
      tags: [Custody]
      summary: Clear every large break whose two sides agree again
      x-roles: [admin, custodian]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CustodyReversalRequest' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/breaks/{id}/write-off:
    post:
      operationId: writeOffBreak
      tags: [Custody]
      summary: Book a break in cash as the pool's gain or loss
      x-roles: [admin, custodian]
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CustodyReversalRequest' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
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
  /v1/withdrawals/{id}/reverse:
    post:
      operationId: reverseWithdrawal
      tags: [Custody]
      summary: Undo the confirmation or the failure of a withdrawal
      description: >
        A settled one becomes failed, and a failed one settled. Each can be reversed once.
      x-roles: [custodian, admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CustodyReversalRequest' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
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
  /v1/restatements:
    get:
      operationId: listRestatements
      tags: [Restatements]
      summary: List what corrections of the market changed about settled orders
      x-roles: [admin, auditor]
      parameters:
        - { name: status, in: query, schema: { type: string, enum: [open, approved, settled, superseded] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Restatements, newest first.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RestatementPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/restatements/{id}:
    get:
      operationId: getRestatement
      tags: [Restatements]
      summary: Get a restatement
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The restatement.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Restatement' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/restatements/{id}/orders:
    get:
      operationId: listRestatedOrders
      tags: [Restatements]
      summary: List what each order lost or gained
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Orders, newest first.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RestatedOrderPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/restatements/{id}/accounts:
    get:
      operationId: listRestatedAccounts
      tags: [Restatements]
      summary: List what each account is due
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Id'
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Accounts, the largest amount due first.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RestatedAccountPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/restatements/{id}/settle:
    post:
      operationId: settleRestatement
      tags: [Restatements]
      summary: Pay the losers of an open restatement
      description: Once approved, it is paid in new coins at the first valuation at which that leaves a cover of 1.
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/distributions:
    get:
      operationId: listDistributions
      tags: [Distributions]
      summary: List distributions
      description: There is one for each rebalancing date, even if it shared nothing.
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Distributions.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/DistributionPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/distributions/preview:
    get:
      operationId: previewDistribution
      tags: [Distributions]
      summary: See what a distribution now would share
      x-roles: [admin, auditor]
      responses:
        '200':
          description: The figures at the last valuation's prices. Nothing is paid.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Distribution' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/payouts:
    get:
      operationId: listPayouts
      tags: [Distributions]
      summary: List what holders were paid
      x-roles: [admin, auditor, client]
      parameters:
        - { name: account, in: query, description: A client always gets its own., schema: { type: string } }
        - { name: date, in: query, schema: { type: string, format: date } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Payouts.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/PayoutPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/webhooks:
    post:
      operationId: createWebhook
      tags: [Webhooks]
      summary: Register an endpoint
      description: Messages are signed as Standard Webhooks has it. An account can have five endpoints.
      x-roles: [admin, auditor, custodian, client]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/WebhookRequest' }
      responses:
        '201':
          description: The endpoint and its secret, which is not shown again.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookWithSecret' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listWebhooks
      tags: [Webhooks]
      summary: List your endpoints
      x-roles: [admin, auditor, custodian, client]
      responses:
        '200':
          description: Endpoints.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/webhooks/{id}:
    delete:
      operationId: deleteWebhook
      tags: [Webhooks]
      summary: Delete an endpoint and its messages
      x-roles: [admin, auditor, custodian, client]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The endpoint.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Webhook' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/webhooks/{id}/rotate:
    post:
      operationId: rotateWebhookSecret
      tags: [Webhooks]
      summary: Replace an endpoint's secret
      x-roles: [admin, auditor, custodian, client]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The new secret. The old one also signs for 24 hours.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookWithSecret' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/webhooks/{id}/enable:
    post:
      operationId: enableWebhook
      tags: [Webhooks]
      summary: Enable a disabled endpoint
      x-roles: [admin, auditor, custodian, client]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The endpoint. What it missed is sent only if you replay it.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Webhook' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/webhooks/{id}/test:
    post:
      operationId: testWebhook
      tags: [Webhooks]
      summary: Send a test message
      x-roles: [admin, auditor, custodian, client]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '202':
          description: The queued message.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookMessage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/webhooks/{id}/replay:
    post:
      operationId: replayFailedWebhookMessages
      tags: [Webhooks]
      summary: Send every failed message again
      x-roles: [admin, auditor, custodian, client]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '202':
          description: How many were queued.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookReplay' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/webhooks/{id}/messages:
    get:
      operationId: listWebhookMessages
      tags: [Webhooks]
      summary: List an endpoint's messages of the last 30 days
      x-roles: [admin, auditor, custodian, client]
      parameters:
        - $ref: '#/components/parameters/Id'
        - { name: status, in: query, schema: { type: string, enum: [pending, delivered, failed] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Messages.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookMessagePage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/webhooks/{id}/messages/{message}/replay:
    post:
      operationId: replayWebhookMessage
      tags: [Webhooks]
      summary: Send one message again
      x-roles: [admin, auditor, custodian, client]
      parameters:
        - $ref: '#/components/parameters/Id'
        - { name: message, in: path, required: true, schema: { type: string } }
      responses:
        '202':
          description: The queued message, with the same id and body.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/WebhookMessage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/addresses:
    post:
      operationId: registerAddress
      tags: [Chain]
      summary: Register an address of your own
      description: >
        Transfers can go to the address once an administrator has approved it. Its coins earn
        distributions once it is proven: sign the reply's `message` with `personal_sign`, and post
        the address again with the signature.
      x-roles: [client]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/AddressRequest' }
      responses:
        '201':
          description: The address.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Address' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listAddresses
      tags: [Chain]
      summary: List addresses
      x-roles: [admin, auditor, client]
      parameters:
        - { name: account, in: query, schema: { type: string } }
        - { name: status, in: query, schema: { type: string, enum: [pending, approved] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Addresses; a client sees its own.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/AddressPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/addresses/{address}:
    delete:
      operationId: removeAddress
      tags: [Chain]
      summary: Remove an address
      x-roles: [admin, client]
      parameters:
        - { name: address, in: path, required: true, schema: { type: string } }
      responses:
        '204':
          description: Its coins stay where they are, and stop earning.
        default: { $ref: '#/components/responses/Problem' }
  /v1/addresses/{address}/approve:
    post:
      operationId: approveAddress
      tags: [Chain]
      summary: Approve an address
      x-roles: [admin]
      parameters:
        - { name: address, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: The address.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Address' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/burns:
    get:
      operationId: listBurns
      tags: [Chain]
      summary: List coins that came back from the chain
      description: >
        To bring coins back, call `burn(amount, account)` on the coin with your account's id.
      x-roles: [admin, auditor, client]
      parameters:
        - { name: parked, in: query, description: Whether it names no account., schema: { type: boolean } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Final burns; a client sees those credited to it.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BurnPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/burns/{id}/release:
    post:
      operationId: releaseBurn
      tags: [Chain]
      summary: Credit a parked burn to an account
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ChainAccountChoice' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/chain:
    get:
      operationId: getContracts
      tags: [Chain]
      summary: Where the contracts are
      x-roles: [anyone]
      security: []
      responses:
        '200':
          description: The chain and the three contracts.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Contracts' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/chain/status:
    get:
      operationId: getChainStatus
      tags: [Chain]
      summary: Where the service's work on the chain stands
      x-roles: [admin, auditor]
      responses:
        '200':
          description: The stored state; no node is asked.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ChainStatus' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/chain/transactions:
    get:
      operationId: listChainTransactions
      tags: [Chain]
      summary: List the service's transactions
      x-roles: [admin, auditor]
      parameters:
        - { name: status, in: query, schema: { type: string, enum: [open, succeeded, reverted, displaced] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: One item for each nonce.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ChainTransactionPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/chain/differences:
    get:
      operationId: listChainDifferences
      tags: [Chain]
      summary: List what the books cannot explain
      x-roles: [admin, auditor]
      parameters:
        - { name: status, in: query, schema: { type: string, enum: [open, booked] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Differences. Mints, redemptions and transfers are off while one is open.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ChainDifferencePage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/chain/differences/{id}/book:
    post:
      operationId: bookChainDifference
      tags: [Chain]
      summary: Book a difference
      description: >
        With an account, the difference's coins are taken from that account's balance and out of the
        supply. With none they stay in the supply, at the cost of the cover.
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ChainAccountChoice' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/chain/reread:
    post:
      operationId: rereadChainLogs
      tags: [Chain]
      summary: Book the logs that a node left out
      description: >
        Reads the coin's logs again, up to the last block read, and books all that are missing or none.
        It is safe to repeat.
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                fromBlock: { type: integer, format: int64, minimum: 0, description: "By default the contracts' first block." }
      responses:
        '200':
          description: The blocks that were read, and how many logs were new to the books.
          content:
            application/json:
              schema:
                type: object
                required: [fromBlock, toBlock, booked]
                properties:
                  fromBlock: { type: integer, format: int64 }
                  toBlock: { type: integer, format: int64 }
                  booked: { type: integer }
        default: { $ref: '#/components/responses/Problem' }
  /v1/rebalances:
    get:
      operationId: listRebalances
      tags: [Rebalancing]
      summary: List rebalances
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Rebalances.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RebalancePage' }
        default: { $ref: '#/components/responses/Problem' }
    post:
      operationId: startRebalance
      tags: [Rebalancing]
      summary: Propose a rebalance off schedule
      description: >
        It uses the latest valuation's prices, and does not move the calendar.
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '202':
          description: The rebalance. Its `approval` is for another administrator.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Rebalance' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/rebalances/preview:
    get:
      operationId: previewRebalance
      tags: [Rebalancing]
      summary: What a rebalance would do now
      x-roles: [admin]
      responses:
        '200':
          description: A proposal that is not stored.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RebalanceProposal' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/rebalances/schedule:
    get:
      operationId: getRebalanceSchedule
      tags: [Rebalancing]
      summary: The next rebalancing date
      x-roles: [admin, auditor]
      responses:
        '200':
          description: The date.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RebalanceSchedule' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/rebalances/{id}:
    get:
      operationId: getRebalance
      tags: [Rebalancing]
      summary: One rebalance
      description: >
        Its orders are the broker orders whose `batch` is its id.
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The rebalance.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Rebalance' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/rebalances/{id}/proposal:
    get:
      operationId: getRebalanceProposal
      tags: [Rebalancing]
      summary: The weights and trades that were proposed
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The proposal.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/RebalanceProposal' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/broker/orders:
    get:
      operationId: listBrokerOrders
      tags: [Broker]
      summary: List broker orders
      x-roles: [admin, auditor]
      parameters:
        - { name: batch, in: query, schema: { type: string } }
        - { name: status, in: query, schema: { type: string, enum: [waiting, sending, open, filled, expired, rejected, cancelled] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Orders.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BrokerOrderPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/broker/orders/{id}/correct:
    post:
      operationId: correctFill
      tags: [Broker]
      summary: Correct or undo the fill of an order that has ended
      description: Once a second person approves, the difference is booked as a new entry.
      x-roles: [admin]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/FillCorrectionRequest' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/broker/sheet:
    get:
      operationId: getOrderSheet
      tags: [Broker]
      summary: Download the orders to place by hand
      description: >
        For the manual broker only.
      x-roles: [admin, custodian]
      responses:
        '200':
          description: The outstanding orders, with empty columns for their fills.
          content:
            text/csv:
              schema: { type: string }
        default: { $ref: '#/components/responses/Problem' }
  /v1/broker/fills:
    post:
      operationId: uploadFills
      tags: [Broker]
      summary: Upload fills
      description: >
        For the manual broker only. The columns are `order`, `filled`, `price` and optionally
        `date`. Each order with a number under `filled` ends with that fill. Fills beyond
        `broker.fill-tolerance` or `broker.fill-allowance` wait for a second person, and the others
        are booked at once. Sending the same file again changes nothing.
      x-roles: [admin, custodian]
      parameters:
        - { name: confirm-prices, in: query, description: Accept prices under half or over twice the last close., schema: { type: boolean } }
        - { name: date-order, in: query, schema: { type: string, enum: [dmy, mdy, ymd] } }
        - { name: decimal, in: query, schema: { type: string, enum: [point, comma] } }
        - { name: encoding, in: query, schema: { type: string } }
        - { name: sheet, in: query, schema: { type: string } }
      requestBody:
        required: true
        content:
          text/csv:
            schema: { type: string }
      responses:
        '200':
          description: What was booked.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/FillReceipt' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/broker/differences:
    get:
      operationId: getBrokerDifferences
      tags: [Broker]
      summary: Where the books and the broker differ
      x-roles: [admin, auditor, custodian]
      responses:
        '200':
          description: What differs.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BrokerDifferences' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/broker/reconcile:
    post:
      operationId: reconcileWithBroker
      tags: [Broker]
      summary: Ask the broker for its orders and positions now
      x-roles: [admin]
      responses:
        '200':
          description: What differs.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BrokerDifferences' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/broker/positions:
    post:
      operationId: uploadPositions
      tags: [Broker]
      summary: Reconcile with a statement of positions
      description: >
        The columns are `symbol` and `quantity`, for every stock in the account.
      x-roles: [admin, custodian]
      parameters:
        - { name: date-order, in: query, schema: { type: string, enum: [dmy, mdy, ymd] } }
        - { name: decimal, in: query, schema: { type: string, enum: [point, comma] } }
        - { name: encoding, in: query, schema: { type: string } }
        - { name: sheet, in: query, schema: { type: string } }
      requestBody:
        required: true
        content:
          text/csv:
            schema: { type: string }
      responses:
        '200':
          description: What differs.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BrokerDifferences' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/broker/lost-orders/book:
    post:
      operationId: bookLostOrders
      tags: [Broker]
      summary: Book the orders that only the broker has
      description: >
        After a restore from a backup. Trading resumes once this is approved; mints and redemptions
        are switched on by hand.
      x-roles: [admin]
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/broker/adjustments:
    post:
      operationId: adjustPool
      tags: [Broker]
      summary: Correct what the pool holds
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PoolAdjustmentRequest' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/closes:
    post:
      operationId: postCloses
      tags: [Market data]
      summary: Post raw closes of a day that has closed
      description: >
        Each account is one source, and posting again replaces its earlier word. Closes pass the
        guards when their day is collected, or at once if it has been.
      x-roles: [admin, price-feed]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PostedCloses' }
      responses:
        '200':
          description: What became of them.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ClosesReceipt' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/held-prices:
    get:
      operationId: listHeldPrices
      tags: [Market data]
      summary: List the closes that the guards held
      x-roles: [admin, auditor, price-feed]
      parameters:
        - { name: status, in: query, schema: { type: string, enum: [held, released, rejected, resolved] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Held prices.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HeldPricePage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/held-prices/{id}/release:
    post:
      operationId: releaseHeldPrice
      tags: [Market data]
      summary: Confirm a held close
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: false
        content:
          application/json:
            schema: { $ref: '#/components/schemas/PriceRelease' }
      responses:
        '200':
          description: The decided price.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HeldPrice' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/held-prices/{id}/reject:
    post:
      operationId: rejectHeldPrice
      tags: [Market data]
      summary: Reject a held close
      description: >
        The day stays without a close, unless a source sends a different one.
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The decided price.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HeldPrice' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/fair-values:
    post:
      operationId: setFairValue
      tags: [Market data]
      summary: Set a fair value for a stock without a close
      description: >
        It stands in on each day of the period on which the stock has no accepted close, until
        trading resumes.
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/FairValueRequest' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listFairValues
      tags: [Market data]
      summary: List the approved fair values
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Fair values.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/FairValuePage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/corporate-actions:
    get:
      operationId: listCorporateActions
      tags: [Market data]
      summary: List corporate actions, the last recorded first
      x-roles: [admin, auditor, custodian, price-feed, client]
      parameters:
        - { name: symbol, in: query, schema: { type: string } }
        - { name: kind, in: query, schema: { type: string, enum: [symbol-change, split, dividend, spin-off, cash-merger, delisting, stock-merger] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Corporate actions.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MarketActionPage' }
        default: { $ref: '#/components/responses/Problem' }
    post:
      operationId: enterCorporateAction
      tags: [Market data]
      summary: Enter a corporate action
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/MarketActionRequest' }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/corporate-actions/{id}/withdraw:
    post:
      operationId: withdrawCorporateAction
      tags: [Market data]
      summary: Ask to withdraw an action before its ex-date
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The action, which stands until a second administrator approves `approvalId`.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MarketAction' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/corporate-actions/{id}/reverse:
    post:
      operationId: reverseCorporateAction
      tags: [Market data]
      summary: Ask to undo an action by opposite entries
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties:
                reason: { type: string, maxLength: 500 }
      responses:
        '202': { $ref: '#/components/responses/AwaitingApproval' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/held-dividends:
    get:
      operationId: listHeldDividends
      tags: [Market data]
      summary: List the large dividends that were kept out of the books, the last recorded first
      x-roles: [admin, auditor]
      parameters:
        - { name: status, in: query, schema: { type: string, enum: [waiting, held, resolved, released, rejected] } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Held dividends.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HeldDividendPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/held-dividends/{id}/release:
    post:
      operationId: releaseHeldDividend
      tags: [Market data]
      summary: Book a held dividend
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The dividend. With an `approvalId` it is held until that is approved.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HeldDividend' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/held-dividends/{id}/reject:
    post:
      operationId: rejectHeldDividend
      tags: [Market data]
      summary: Reject a held dividend
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The dividend. With an `approvalId` it is held until that is approved.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/HeldDividend' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/instruments:
    get:
      operationId: listInstruments
      tags: [Market data]
      summary: List instruments with their prices, by symbol
      x-roles: [admin, auditor, custodian, price-feed, client]
      parameters:
        - { name: date, in: query, description: 'The last collected day by default.', schema: { type: string, format: date } }
        - { name: member, in: query, schema: { type: boolean } }
        - { name: search, in: query, description: 'Part of a symbol.', schema: { type: string } }
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Instruments.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/InstrumentPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/members/add:
    post:
      operationId: addMembers
      tags: [Market data]
      summary: Add members from a date
      description: >
        A member gets a weight once its history covers a fixing's window. Upload or backfill it.
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/MemberChange' }
      responses:
        '200':
          description: How the universe changes.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MemberOutcome' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/members/retire:
    post:
      operationId: retireMembers
      tags: [Market data]
      summary: Retire members from a date
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/MemberChange' }
      responses:
        '200':
          description: How the universe changes.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MemberOutcome' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/members/load:
    post:
      operationId: loadMembers
      tags: [Market data]
      summary: Make a list the whole universe
      x-roles: [admin]
      parameters:
        - { name: from, in: query, description: 'The next day to be collected by default.', schema: { type: string, format: date } }
        - { name: dryRun, in: query, description: 'Say what would happen, and store nothing.', schema: { type: boolean, default: false } }
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { $ref: '#/components/schemas/MemberListUpload' }
      responses:
        '200':
          description: How the universe changes.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MemberOutcome' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/uploads:
    post:
      operationId: uploadMarketFiles
      tags: [Market data]
      summary: Upload files of prices, dividends, splits and terms
      description: >
        One bad file refuses them all. New history is stored at once, and closes of days that are not
        yet collected go through the guards. Corrections of collected closes, and dividends and splits
        that could reach the books, wait for a second administrator: 1,000 at most in one upload. So do
        instruments' terms, and the history of a new instrument counts only once it is confirmed.
      x-roles: [admin]
      parameters:
        - { name: dryRun, in: query, description: 'Say what would happen, and store nothing.', schema: { type: boolean, default: false } }
        - { name: asMembers, in: query, description: 'Make new symbols members.', schema: { type: boolean, default: false } }
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { $ref: '#/components/schemas/MarketUpload' }
      responses:
        '200':
          description: What was understood and stored.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ImportReport' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/backfills:
    post:
      operationId: requestBackfill
      tags: [Market data]
      summary: Fetch history from a provider
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/BackfillRequest' }
      responses:
        '202':
          description: The backfill, which runs in the background.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Backfill' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listBackfills
      tags: [Market data]
      summary: List backfills and their progress
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Backfills.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/BackfillPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/calendar:
    get:
      operationId: listCalendarDays
      tags: [Market data]
      summary: List days with their closing times, in order
      x-roles: [anyone]
      security: []
      parameters:
        - { name: from, in: query, description: 'Today by default.', schema: { type: string, format: date } }
        - { name: through, in: query, description: '30 days on by default, and 366 at most.', schema: { type: string, format: date } }
      responses:
        '200':
          description: Every day of the period.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CalendarDayPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/market/calendar/{date}:
    put:
      operationId: amendCalendar
      tags: [Market data]
      summary: Shut a day, or set its closing time
      description: >
        Any day that is not yet collected can be shut. A closing time never moves to or from the
        past.
      x-roles: [admin]
      parameters:
        - { name: date, in: path, required: true, schema: { type: string, format: date } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CalendarAmendment' }
      responses:
        '200':
          description: The day as it now stands.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/CalendarDay' }
        default: { $ref: '#/components/responses/Problem' }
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
  /v1/days:
    get:
      operationId: listDays
      tags: [The trading day]
      summary: How far each trading day has come
      x-roles: [admin, auditor]
      parameters:
        - $ref: '#/components/parameters/Cursor'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: Days.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/DayPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/days/retry:
    post:
      operationId: retryDay
      tags: [The trading day]
      summary: Try a stuck day again now
      x-roles: [admin]
      responses:
        '200':
          description: The newest day.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/DayPage' }
        default: { $ref: '#/components/responses/Problem' }
  /v1/demo/advance:
    post:
      operationId: advanceDemo
      tags: [Demo]
      summary: Move the replay on (demo only)
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/AdvanceRequest' }
      responses:
        '200':
          description: 'The days are done, and every waiting transaction is mined.'
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Advanced' }
        default: { $ref: '#/components/responses/Problem' }
components:
  securitySchemes:
    key:
      type: http
      scheme: bearer
  parameters:
    Id:
      name: id
      in: path
      required: true
      schema: { type: string }
    Cursor:
      name: cursor
      in: query
      description: The `next` of the page before.
      schema: { type: string }
    Limit:
      name: limit
      in: query
      schema: { type: integer, minimum: 1, maximum: 1000, default: 100 }
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      required: true
      description: |
        Unique to this request among your own, quoted or bare. The same key with another body gets
        422; while the first request is still running, 409.
      schema: { type: string, maxLength: 255 }
    Month:
      name: month
      in: path
      required: true
      schema: { type: string, example: 2026-01 }
    ReportFormat:
      name: format
      in: query
      schema: { type: string, enum: [json, csv], default: json }
    FixingDate:
      name: date
      in: path
      required: true
      description: A date, or `latest`.
      schema: { type: string, example: latest }
    MlvFrom:
      name: from
      in: query
      description: The first date to include.
      schema: { type: string, format: date }
    MlvTo:
      name: to
      in: query
      description: The last date to include.
      schema: { type: string, format: date }
    MlvFormat:
      name: format
      in: query
      description: CSV holds the whole list, and ignores `cursor` and `limit`.
      schema: { type: string, enum: [json, csv], default: json }
  responses:
    Problem:
      description: The request was refused or failed, and changed nothing.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/Problem' }
    AwaitingApproval:
      description: Nothing happens until another administrator approves.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Approval' }
  schemas:
    Decimal:
      type: string
      pattern: '^-?[0-9]+(\.[0-9]+)?$'
      example: '1250.00'
    OptionalDecimal:
      type: string
      nullable: true
      pattern: '^-?[0-9]+(\.[0-9]+)?$'
      example: '1250.00'
    Next:
      type: string
      nullable: true
      description: The cursor of the following page, or null on the last.
    Problem:
      type: object
      required: [status, title, code, detail]
      properties:
        status: { type: integer }
        title: { type: string }
        code: { type: string, example: insufficient-funds }
        detail: { type: string }
        field: { type: string, description: 'The field at fault, if there is one.' }
    Approval:
      type: object
      required: [id, kind, summary, status, requestedBy, requestedAt, expiresAt]
      properties:
        id: { type: string }
        kind: { type: string }
        summary: { type: string }
        status: { type: string, enum: [pending, approved, rejected, expired] }
        requestedBy: { type: string }
        requestedAt: { type: string, format: date-time }
        expiresAt: { type: string, format: date-time }
        decidedBy: { type: string, nullable: true }
    Fixing:
      type: object
      required: [date, price, members, observedAt, anchor, windowDays, weightsDate, weightsReused, fairValues, missingWeight, marketVersion, inputsHash]
      properties:
        date: { type: string, format: date }
        price: { $ref: '#/components/schemas/Decimal' }
        members: { type: integer, description: 'How many there are, the dollar included.' }
        observedAt: { type: string, format: date-time, description: The market's close. }
        anchor: { type: string, enum: [inverse-variance, equal] }
        budgets: { $ref: '#/components/schemas/Budgets' }
        windowDays: { type: integer }
        weightsDate: { type: string, format: date, description: When the weights were estimated. }
        weightsReused: { type: boolean }
        correction: { type: string, format: decimal, description: 'The log return, beside the basket''s, that takes out false moves of earlier fixings, such as a missed split.' }
        fairValues:
          type: array
          description: Members whose price two administrators set.
          items: { type: string }
        missingWeight: { $ref: '#/components/schemas/Decimal' }
        marketVersion: { type: integer, description: The version of the stored prices that it read. }
        inputsHash: { type: string, description: 'SHA-256 of its inputs, in hex.' }
        synthetic: { type: boolean, description: Whether the market is made up. }
    Budgets:
      type: object
      description: Each class's share of the basket. Empty for a coin without budgets.
      additionalProperties: { $ref: '#/components/schemas/Decimal' }
    Rules:
      type: object
      required: [anchor, budgets, announced, nextCutOff]
      properties:
        anchor: { type: string, enum: [inverse-variance, equal] }
        budgets: { $ref: '#/components/schemas/Budgets' }
        announced:
          type: object
          nullable: true
          description: The budgets toward which those in force are moving.
          required: [budgets, nextStep]
          properties:
            budgets: { $ref: '#/components/schemas/Budgets' }
            nextStep: { type: string, format: date, description: The next rebalancing date on which they come closer. }
        nextCutOff: { type: string, format: date-time, description: 'Until then, orders for the next valuation can be placed and cancelled.' }
    FixingPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: { $ref: '#/components/schemas/Fixing' }
        next: { $ref: '#/components/schemas/Next' }
    BasketWeightPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items:
            type: object
            required: [symbol, weight]
            properties:
              symbol: { type: string }
              instrumentId: { $ref: '#/components/schemas/InstrumentId' }
              weight: { $ref: '#/components/schemas/Decimal' }
        next: { $ref: '#/components/schemas/Next' }
    LiveValue:
      type: object
      required: [price, observedAt, freshWeight, intraday, fixingDate, fixingPrice]
      properties:
        price: { $ref: '#/components/schemas/Decimal' }
        observedAt: { type: string, format: date-time, description: The time of its newest price. }
        freshWeight: { $ref: '#/components/schemas/Decimal' }
        intraday: { type: boolean, description: False while it is simply the last fixing. }
        fixingDate: { type: string, format: date }
        fixingPrice: { $ref: '#/components/schemas/Decimal' }
        synthetic: { type: boolean, description: Whether the market is made up. }
    Snapshot:
      type: object
      required: [prices]
      properties:
        observedAt: { type: string, format: date-time, description: 'Now, if absent.' }
        prices:
          type: object
          description: Dollars by symbol, for a share as it trades at that time.
          additionalProperties: { $ref: '#/components/schemas/Decimal' }
          example: { KO: '69.91' }
    SnapshotReceipt:
      type: object
      required: [accepted, held, ignored, value]
      properties:
        accepted: { type: integer }
        held:
          type: array
          description: Prices that moved too far to be used on one source's word.
          items:
            type: object
            required: [symbol, reason]
            properties:
              symbol: { type: string }
              reason: { type: string }
        ignored:
          type: array
          description: Symbols of no member, or of which a newer price has come already.
          items: { type: string }
        value: { $ref: '#/components/schemas/LiveValue' }
    RealValuePage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items:
            type: object
            required: [date, price, priceKind, realValue, realReturn]
            properties:
              date: { type: string, format: date }
              price: { $ref: '#/components/schemas/Decimal' }
              priceKind: { type: string, enum: [own, shut, carried, held, fair-value] }
              realValue: { $ref: '#/components/schemas/Decimal' }
              realReturn: { $ref: '#/components/schemas/OptionalDecimal' }
        next: { $ref: '#/components/schemas/Next' }
    Conversion:
      type: object
      required: [date, from, to, amount, rate, result]
      properties:
        date: { type: string, format: date, description: The fixing that was used. }
        from: { type: string }
        to: { type: string }
        amount: { $ref: '#/components/schemas/Decimal' }
        rate: { $ref: '#/components/schemas/Decimal' }
        result: { $ref: '#/components/schemas/Decimal' }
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
        instrumentId: { $ref: '#/components/schemas/InstrumentId' }
        class: { type: string, example: equity }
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
        receivables: { type: object, additionalProperties: { $ref: '#/components/schemas/Decimal' }, description: 'Dividends not yet paid, by currency and net of tax. With the positions they make up the collateral.' }
        byClass: { type: object, additionalProperties: { $ref: '#/components/schemas/Decimal' }, description: 'The collateral in dollars, by class of asset. Receivables count as currency. The values sum to `collateralValue`.' }
        byCurrency: { type: object, additionalProperties: { $ref: '#/components/schemas/Decimal' }, description: 'The same by currency. Stocks, funds and metals count under the dollar, in which they are quoted.' }
    AccountLine:
      type: object
      required: [number, account, type, debit, credit]
      properties:
        number: { type: integer, example: 1010 }
        account: { type: string }
        type: { type: string, enum: [asset, liability, equity, income, expense] }
        debit: { $ref: '#/components/schemas/Decimal' }
        credit: { $ref: '#/components/schemas/Decimal' }
    TrialBalance:
      type: object
      required: [date, items, totalDebit, totalCredit, collateralValue, coinsValue, agreesWithReserves]
      properties:
        date: { type: string, format: date }
        items: { type: array, items: { $ref: '#/components/schemas/AccountLine' } }
        totalDebit: { $ref: '#/components/schemas/Decimal' }
        totalCredit: { $ref: '#/components/schemas/Decimal' }
        collateralValue: { type: string, format: decimal, description: 'The sum of the accounts of the pool.' }
        coinsValue: { $ref: '#/components/schemas/Decimal' }
        agreesWithReserves: { type: boolean }
    JournalLine:
      type: object
      required: [date, entry, activity, number, account, type, debit, credit]
      properties:
        date: { type: string, format: date }
        entry: { type: string, description: 'Shared by the lines of one entry, which balance.' }
        activity: { type: string, example: mints }
        number: { type: integer, example: 1010 }
        account: { type: string }
        type: { type: string, enum: [asset, liability, equity, income, expense] }
        debit: { $ref: '#/components/schemas/Decimal' }
        credit: { $ref: '#/components/schemas/Decimal' }
    Journal:
      type: object
      required: [from, to, items]
      properties:
        from: { type: string, format: date }
        to: { type: string, format: date }
        items: { type: array, items: { $ref: '#/components/schemas/JournalLine' } }
    Attribution:
      type: object
      required: [from, to, surplusBefore, surplusAfter, causes]
      properties:
        from: { type: string, format: date }
        to: { type: string, format: date }
        surplusBefore: { $ref: '#/components/schemas/Decimal' }
        surplusAfter: { $ref: '#/components/schemas/Decimal' }
        causes: { $ref: '#/components/schemas/Causes' }
    Causes:
      type: object
      required: [basket, dividend-part, income, fees, trading-costs, charges, capital, distributions, shortfall, restatements, corrections]
      properties:
        basket: { $ref: '#/components/schemas/Decimal' }
        dividend-part: { $ref: '#/components/schemas/Decimal' }
        income: { $ref: '#/components/schemas/Decimal' }
        fees: { $ref: '#/components/schemas/Decimal' }
        trading-costs: { $ref: '#/components/schemas/Decimal' }
        charges: { $ref: '#/components/schemas/Decimal' }
        capital: { $ref: '#/components/schemas/Decimal' }
        distributions: { $ref: '#/components/schemas/Decimal' }
        shortfall: { $ref: '#/components/schemas/Decimal' }
        restatements: { $ref: '#/components/schemas/Decimal' }
        corrections: { $ref: '#/components/schemas/Decimal' }
    IncomeMonth:
      type: object
      required: [month, dividendsGross, taxWithheld, interest, fees, tradingCosts, charges, net]
      properties:
        month: { type: string, example: 2026-01 }
        dividendsGross: { $ref: '#/components/schemas/Decimal' }
        taxWithheld: { $ref: '#/components/schemas/Decimal' }
        interest: { $ref: '#/components/schemas/Decimal' }
        fees: { type: string, format: decimal, description: 'Earned on mints and redemptions.' }
        tradingCosts: { $ref: '#/components/schemas/Decimal' }
        charges: { type: string, format: decimal, description: 'Paid to banks and brokers.' }
        net: { $ref: '#/components/schemas/Decimal' }
    Income:
      type: object
      required: [from, to, items]
      properties:
        from: { type: string, format: date }
        to: { type: string, format: date }
        items: { type: array, items: { $ref: '#/components/schemas/IncomeMonth' } }
    MonthlyReservesDay:
      type: object
      required: [date, price, supply, coinsValue, collateralValue, surplus, fairValued]
      properties:
        date: { type: string, format: date }
        price: { $ref: '#/components/schemas/Decimal' }
        supply: { $ref: '#/components/schemas/Decimal' }
        coinsValue: { $ref: '#/components/schemas/Decimal' }
        collateralValue: { $ref: '#/components/schemas/Decimal' }
        surplus: { type: string, format: decimal, description: 'In dollars.' }
        cover: { $ref: '#/components/schemas/OptionalDecimal' }
        fairValued: { type: array, items: { type: string } }
    MonthlyReservesPosition:
      type: object
      required: [asset, quantity, price, value]
      properties:
        asset: { type: string }
        quantity: { $ref: '#/components/schemas/Decimal' }
        price: { $ref: '#/components/schemas/Decimal' }
        value: { $ref: '#/components/schemas/Decimal' }
    MonthlyReserves:
      type: object
      required: [month, status, date, price, supply, coinsValue, collateralValue, surplus, fairValued, positions, receivables, days, notice]
      properties:
        month: { type: string, example: 2026-01 }
        status: { type: string, enum: [open, closed] }
        closedAt: { type: string, format: date-time, nullable: true }
        date: { type: string, format: date }
        price: { $ref: '#/components/schemas/Decimal' }
        supply: { $ref: '#/components/schemas/Decimal' }
        coinsValue: { $ref: '#/components/schemas/Decimal' }
        collateralValue: { $ref: '#/components/schemas/Decimal' }
        surplus: { type: string, format: decimal, description: 'In dollars.' }
        cover: { $ref: '#/components/schemas/OptionalDecimal' }
        fairValued: { type: array, items: { type: string } }
        lowestCover: { $ref: '#/components/schemas/OptionalDecimal' }
        positions: { type: array, items: { $ref: '#/components/schemas/MonthlyReservesPosition' } }
        receivables: { type: object, additionalProperties: { $ref: '#/components/schemas/Decimal' }, description: 'Dividends due, by currency.' }
        days: { type: array, items: { $ref: '#/components/schemas/MonthlyReservesDay' } }
        notice: { type: string }
    MonthStatus:
      type: object
      required: [month, status, closable]
      properties:
        month: { type: string, example: 2026-01 }
        status: { type: string, enum: [open, closed] }
        closable: { type: boolean }
    MonthList:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/MonthStatus' } }
        next: { $ref: '#/components/schemas/Next' }
    AssetLine:
      type: object
      required: [asset, quantity]
      properties:
        asset: { type: string }
        quantity: { $ref: '#/components/schemas/Decimal' }
    AssetQuantity:
      type: object
      required: [asset, quantity]
      properties:
        asset: { type: string }
        instrumentId: { $ref: '#/components/schemas/InstrumentId' }
        quantity: { $ref: '#/components/schemas/Decimal' }
    InstrumentId:
      type: integer
      nullable: true
      description: The number that a stock keeps through every change of symbol; null for the dollar and the coin.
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
        receivables: { type: object, additionalProperties: { $ref: '#/components/schemas/Decimal' }, description: 'Dividends that the account is yet to be paid, by currency and net of tax.' }
        instrumentIds: { type: object, additionalProperties: { type: integer }, description: The id of each stock in `balances` and `held`. }
    StatementLine:
      type: object
      required: [at, kind, reference, asset, amount]
      properties:
        at: { type: string, format: date-time }
        kind: { type: string }
        reference: { type: string }
        asset: { type: string }
        instrumentId: { $ref: '#/components/schemas/InstrumentId' }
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
        valueDate: { type: string, format: date, description: 'When it arrived. The default is today.' }
    Deposit:
      type: object
      required: [id, account, asset, quantity, reference, confirmedAt]
      properties:
        id: { type: string }
        account: { type: string }
        asset: { type: string }
        instrumentId: { $ref: '#/components/schemas/InstrumentId' }
        quantity: { $ref: '#/components/schemas/Decimal' }
        reference: { type: string }
        confirmedAt: { type: string, format: date-time }
        valueDate: { type: string, format: date }
        status: { type: string, enum: [pending, credited, rejected, reversed] }
        approvalId: { type: string, description: 'Only if it needed a second person.' }
    CustodyReversalRequest:
      type: object
      required: [reason]
      properties:
        reason: { type: string }
    Claim:
      type: object
      required: [id, account, reference, dollars, outstanding, raisedAt]
      properties:
        id: { type: string }
        account: { type: string }
        reference: { type: string, description: 'The deposit or withdrawal that was reversed.' }
        dollars: { $ref: '#/components/schemas/Decimal' }
        outstanding: { $ref: '#/components/schemas/Decimal' }
        raisedAt: { type: string, format: date-time }
    ClaimPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Claim' } }
        next: { $ref: '#/components/schemas/Next' }
    CashBalance:
      type: object
      required: [cashAccount, currency, expected, unsettled, statement, difference, overdue]
      properties:
        cashAccount: { type: string }
        currency: { type: string }
        expected: { type: string, format: decimal, description: 'What the books say is there at the end of today.' }
        unsettled: { type: string, format: decimal, description: 'What is booked, and arrives or leaves later.' }
        statement:
          type: object
          nullable: true
          required: [date, balance, books, uploadedBy]
          properties:
            date: { type: string, format: date }
            balance: { $ref: '#/components/schemas/Decimal' }
            books: { type: string, format: decimal, nullable: true, description: 'What should have been there on that date; null if it is too old to be compared.' }
            uploadedBy: { type: string }
        difference: { type: string, format: decimal, nullable: true, description: 'The statement less the books on its date.' }
        overdue: { type: boolean }
    CashBalancePage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/CashBalance' } }
        next: { $ref: '#/components/schemas/Next' }
    CashStatementReceipt:
      type: object
      required: [balances, items, alreadyKnown, skipped, approvalId]
      properties:
        balances: { type: array, items: { $ref: '#/components/schemas/CashBalance' } }
        items: { type: array, items: { $ref: '#/components/schemas/CashItem' } }
        alreadyKnown: { type: integer, description: The lines that an earlier upload had. }
        skipped: { type: object, description: The number of rows of each other type., additionalProperties: { type: integer } }
        approvalId: { type: string, nullable: true }
    CashItem:
      type: object
      required: [id, cashAccount, date, kind, currency, amount, operatorPart, description, status, approvalId]
      properties:
        id: { type: string }
        cashAccount: { type: string }
        date: { type: string, format: date }
        kind: { type: string, enum: [interest, interest-tax, fee, tax, write-off] }
        currency: { type: string }
        amount: { type: string, format: decimal, description: 'Negative if it was taken.' }
        operatorPart: { type: string, format: decimal, description: 'The part that arose on clients'' cash, and is not the pool''s.' }
        description: { type: string }
        status: { type: string, enum: [pending, booked, rejected, reversed] }
        approvalId: { type: string, nullable: true }
    CashItemPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/CashItem' } }
        next: { $ref: '#/components/schemas/Next' }
    CashTransferRequest:
      type: object
      required: [fromAccount, toAccount, currency, amount, reference]
      properties:
        fromAccount: { type: string }
        toAccount: { type: string }
        currency: { type: string }
        amount: { $ref: '#/components/schemas/Decimal' }
        valueDate: { type: string, format: date }
        reference: { type: string }
    CashTransfer:
      type: object
      required: [id, fromAccount, toAccount, currency, amount, valueDate, reference]
      properties:
        id: { type: string }
        fromAccount: { type: string }
        toAccount: { type: string }
        currency: { type: string }
        amount: { $ref: '#/components/schemas/Decimal' }
        valueDate: { type: string, format: date }
        reference: { type: string }
    CashTransferPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/CashTransfer' } }
        next: { $ref: '#/components/schemas/Next' }
    BreakAssignment:
      type: object
      required: [owner]
      properties:
        owner: { type: string, description: The id or name of an administrator or a custodian. }
    Break:
      type: object
      required: [id, kind, heldAt, asset, since, ageDays, date, books, statement, difference, largest, accepted, stopsMints, status, owner, note]
      properties:
        id: { type: string }
        kind: { type: string, enum: [cash, shares] }
        heldAt: { type: string }
        asset: { type: string }
        since: { type: string, format: date }
        ageDays: { type: integer }
        date: { type: string, format: date, description: That of the latest statement that differed. }
        books: { $ref: '#/components/schemas/Decimal' }
        statement: { $ref: '#/components/schemas/Decimal' }
        difference: { type: string, format: decimal, description: 'The statement less the books; zero once they agree.' }
        largest: { $ref: '#/components/schemas/Decimal' }
        accepted: { type: string, format: decimal, description: 'How much of the difference two people have accepted.' }
        stopsMints: { type: boolean }
        status: { type: string, enum: [open, matched, cleared] }
        owner: { type: string, nullable: true }
        note: { type: string, nullable: true }
    BreakPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Break' } }
        next: { $ref: '#/components/schemas/Next' }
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
        instrumentId: { $ref: '#/components/schemas/InstrumentId' }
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
        currency: { type: string, nullable: true, example: JPY, description: 'For a cash payout, which it implies: a currency of the basket. The default is USD.' }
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
        currency: { type: string, nullable: true, description: The one that a cash redemption is paid in. }
        minCoins: { $ref: '#/components/schemas/OptionalDecimal' }
        minValue: { $ref: '#/components/schemas/OptionalDecimal' }
        price: { $ref: '#/components/schemas/OptionalDecimal' }
        coins: { $ref: '#/components/schemas/OptionalDecimal' }
        value: { type: string, format: decimal, nullable: true, description: 'In dollars. For a settled cash redemption, what its slice fetched.' }
        assets: { type: array, items: { $ref: '#/components/schemas/AssetQuantity' }, description: 'What went into the pool, or was paid out of it.' }
        receivables: { type: object, additionalProperties: { $ref: '#/components/schemas/Decimal' }, description: 'Dividends not yet paid that went with the slice, by currency. Left out if there are none.' }
        reason: { type: string, nullable: true, description: 'Why it waits or was rejected, or which addition of capital it takes back.' }
        fee: { type: string, format: decimal, nullable: true, description: 'The rate in force when it was placed. Null for capital, and for orders that ended under release 0.1.0.' }
        paid: { type: array, items: { $ref: '#/components/schemas/AssetQuantity' }, description: 'What a cash redemption has been paid so far.' }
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
        cutOff: { type: string, format: date-time, description: The cut-off of the valuation that prices an order placed now. }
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
    Restatement:
      type: object
      description: Amounts are in coins. `toRecover` is what earlier restatements paid that is no longer due.
      required: [id, status, foundAt, firstDate, lastDate, orders, lost, gained, toPay, toRecover, corrections]
      properties:
        id: { type: string }
        status: { type: string, enum: [open, approved, settled, superseded] }
        foundAt: { type: string, format: date-time }
        firstDate: { type: string, format: date }
        lastDate: { type: string, format: date }
        orders: { type: integer }
        lost: { $ref: '#/components/schemas/Decimal' }
        gained: { $ref: '#/components/schemas/Decimal' }
        toPay: { $ref: '#/components/schemas/Decimal' }
        toRecover: { $ref: '#/components/schemas/Decimal' }
        corrections: { type: array, items: { type: string }, description: 'What has changed in the market, the most doubtful first.' }
        settledOn: { type: string, format: date, nullable: true }
    RestatementPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Restatement' } }
        next: { $ref: '#/components/schemas/Next' }
    RestatedOrder:
      type: object
      description: '`loss` is in coins, negative for a gain, and leaves out what earlier restatements settled.'
      required: [orderId, kind, account, date, coins, price, correctedPrice, loss]
      properties:
        orderId: { type: string }
        kind: { type: string, enum: [mint, redemption] }
        account: { type: string }
        date: { type: string, format: date }
        coins: { $ref: '#/components/schemas/Decimal' }
        price: { $ref: '#/components/schemas/Decimal' }
        correctedPrice: { $ref: '#/components/schemas/Decimal' }
        loss: { $ref: '#/components/schemas/Decimal' }
    RestatedOrderPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/RestatedOrder' } }
        next: { $ref: '#/components/schemas/Next' }
    RestatedAccount:
      type: object
      description: In coins. `due` is negative if the account was paid too much before. `paid` comes with the settlement.
      required: [account, loss, due]
      properties:
        account: { type: string }
        loss: { $ref: '#/components/schemas/Decimal' }
        due: { $ref: '#/components/schemas/Decimal' }
        paid: { $ref: '#/components/schemas/OptionalDecimal' }
    RestatedAccountPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/RestatedAccount' } }
        next: { $ref: '#/components/schemas/Next' }
    Distribution:
      type: object
      description: >
        Amounts are in coins. `collateral`, `supply` and `unshared` are from before the payout, and
        `portfolio`, `holders` and `operator` sum to `shared`.
      required: [date, periodEnd, price, collateral, supply, unshared, targetCover, outcome, shared,
        portfolio, holders, operator, coinSeconds, holderCount, carriedForward, periods]
      properties:
        date: { type: string, format: date }
        periodStart:
          type: string
          format: date-time
          nullable: true
          description: The start of the first of the `periods`, or null if it runs from the first coin.
        periodEnd: { type: string, format: date-time }
        price: { $ref: '#/components/schemas/Decimal' }
        collateral: { $ref: '#/components/schemas/Decimal' }
        supply: { $ref: '#/components/schemas/Decimal' }
        unshared: { $ref: '#/components/schemas/Decimal' }
        targetCover: { $ref: '#/components/schemas/Decimal' }
        outcome: { type: string, enum: [in-full, down-to-target, no-return, below-target, no-holders, unpriced] }
        shared: { $ref: '#/components/schemas/Decimal' }
        portfolio: { $ref: '#/components/schemas/Decimal' }
        holders: { $ref: '#/components/schemas/Decimal' }
        operator: { $ref: '#/components/schemas/Decimal' }
        coinSeconds: { $ref: '#/components/schemas/Decimal' }
        holderCount: { type: integer, description: How many holders were paid. }
        periods:
          type: array
          description: Those with a return held back, oldest first, and then the one that ends now. Empty if release 0.1.0 made the distribution.
          items: { $ref: '#/components/schemas/ReturnPeriod' }
        carriedForward: { $ref: '#/components/schemas/Decimal' }
        coverAfter: { $ref: '#/components/schemas/OptionalDecimal' }
    DistributionPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Distribution' } }
        next: { $ref: '#/components/schemas/Next' }
    ReturnPeriod:
      type: object
      description: >
        One period's claim to the return, in coins. `broughtForward` plus `earned` less `shared` is
        `carriedForward`. `earned` is negative where a loss used the claim up, or where it passed on
        for want of holders. `coinSeconds` is that of all coins in the period, or 0 if nothing was shared.
      required: [start, end, broughtForward, earned, shared, carriedForward, coinSeconds]
      properties:
        start: { type: string, format: date-time, nullable: true }
        end: { type: string, format: date-time }
        broughtForward: { $ref: '#/components/schemas/Decimal' }
        earned: { $ref: '#/components/schemas/Decimal' }
        shared: { $ref: '#/components/schemas/Decimal' }
        carriedForward: { $ref: '#/components/schemas/Decimal' }
        coinSeconds: { $ref: '#/components/schemas/Decimal' }
    Payout:
      type: object
      description: '`coinSeconds` is the balance that earned the coins, times how long it was held.'
      required: [date, account, coinSeconds, coins]
      properties:
        date: { type: string, format: date }
        account: { type: string }
        coinSeconds: { $ref: '#/components/schemas/Decimal' }
        coins: { $ref: '#/components/schemas/Decimal' }
        periods:
          type: array
          description: The parts of these totals, by the period's end. Left out if the distribution paid one period only.
          items:
            type: object
            required: [end, coinSeconds, coins]
            properties:
              end: { type: string, format: date-time }
              coinSeconds: { $ref: '#/components/schemas/Decimal' }
              coins: { $ref: '#/components/schemas/Decimal' }
    PayoutPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Payout' } }
        next: { $ref: '#/components/schemas/Next' }
    WebhookTopic:
      type: string
      enum: [mint, redemption, deposit, withdrawal, transfer, capital, distribution, fixing, alert]
    WebhookRequest:
      type: object
      required: [url]
      properties:
        url: { type: string, example: 'https://example.com/mlv-events' }
        topics:
          type: array
          description: By default, all that your role may hear of.
          items: { $ref: '#/components/schemas/WebhookTopic' }
    Webhook:
      type: object
      required: [id, url, topics, status, createdAt]
      properties:
        id: { type: string }
        url: { type: string }
        topics: { type: array, items: { $ref: '#/components/schemas/WebhookTopic' } }
        status: { type: string, enum: [active, disabled, deleted] }
        disabledReason: { type: string, nullable: true }
        createdAt: { type: string, format: date-time }
    WebhookWithSecret:
      type: object
      required: [endpoint, secret]
      properties:
        endpoint: { $ref: '#/components/schemas/Webhook' }
        secret: { type: string, pattern: '^whsec_' }
    WebhookPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Webhook' } }
        next: { $ref: '#/components/schemas/Next' }
    WebhookEvent:
      type: object
      description: The body that is posted to an endpoint.
      required: [type, timestamp, data]
      properties:
        type: { type: string, example: mint.settled }
        timestamp: { type: string, format: date-time }
        data: { type: object, additionalProperties: true, description: The record as the API shows it. }
    WebhookMessage:
      type: object
      required: [id, type, body, status, attempts, createdAt]
      properties:
        id: { type: string, description: Sent as `webhook-id`. }
        type: { type: string }
        body: { $ref: '#/components/schemas/WebhookEvent' }
        status: { type: string, enum: [pending, delivered, failed] }
        attempts: { type: integer }
        createdAt: { type: string, format: date-time }
        nextAttemptAt: { type: string, format: date-time, nullable: true }
        lastAttemptAt: { type: string, format: date-time, nullable: true }
        lastResult: { type: string, nullable: true, example: HTTP 503 }
    WebhookMessagePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/WebhookMessage' } }
        next: { $ref: '#/components/schemas/Next' }
    WebhookReplay:
      type: object
      required: [queued]
      properties:
        queued: { type: integer }
    AddressRequest:
      type: object
      required: [address]
      properties:
        address: { type: string, example: '0x70997970C51812dc3A010C7d01b50e0d17dc79C8' }
        signature: { type: string, description: "65 bytes in hexadecimal, starting 0x." }
    Address:
      type: object
      required: [address, account, status, proven, message, coins, registeredAt]
      properties:
        address: { type: string }
        account: { type: string }
        status: { type: string, enum: [pending, approved] }
        proven: { type: boolean }
        message: { type: string, description: "What the key must sign to prove the address." }
        coins: { $ref: '#/components/schemas/Decimal' }
        registeredAt: { type: string, format: date-time }
    AddressPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Address' } }
        next: { $ref: '#/components/schemas/Next' }
    Burn:
      type: object
      required: [id, address, coins, reference, account, hash, block, bookedAt]
      properties:
        id: { type: integer, format: int64 }
        address: { type: string }
        coins: { $ref: '#/components/schemas/Decimal' }
        reference: { type: string, description: "The account that the burn named." }
        account: { type: string, nullable: true, description: "The account credited, or null while it is parked." }
        hash: { type: string }
        block: { type: integer, format: int64 }
        bookedAt: { type: string, format: date-time }
    BurnPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Burn' } }
        next: { $ref: '#/components/schemas/Next' }
    ChainAccountChoice:
      type: object
      properties:
        account: { type: string, description: "A client's id." }
    Contracts:
      type: object
      required: [chainId, oracle, reserveFeed, coin, firstBlock]
      properties:
        chainId: { type: integer, format: int64 }
        oracle: { type: string }
        reserveFeed: { type: string }
        coin: { type: string }
        firstBlock: { type: integer, format: int64 }
    ChainStatus:
      type: object
      required: [blockRead, waitingTransfers, openTransactions, openDifferences]
      properties:
        sender: { type: string, nullable: true }
        blockRead: { type: integer, format: int64 }
        oracleObservedAt: { type: string, format: date-time, nullable: true }
        waitingTransfers: { type: integer, format: int64 }
        openTransactions: { type: integer, format: int64 }
        oldestOpenSince: { type: string, format: date-time, nullable: true }
        openDifferences: { type: integer, format: int64 }
        coinsOnChain: { $ref: '#/components/schemas/Decimal' }
        parkedCoins: { $ref: '#/components/schemas/Decimal' }
    ChainTransaction:
      type: object
      required: [sender, nonce, purpose, status, attempts, openedAt]
      properties:
        sender: { type: string }
        nonce: { type: integer, format: int64 }
        purpose: { type: string, enum: [price, reserves, mint, filler] }
        amount: { $ref: '#/components/schemas/OptionalDecimal' }
        transfer: { type: string, nullable: true }
        status: { type: string, enum: [open, succeeded, reverted, displaced] }
        hash: { type: string, nullable: true }
        block: { type: integer, format: int64, nullable: true }
        attempts: { type: integer, description: "How many versions were signed." }
        openedAt: { type: string, format: date-time }
    ChainTransactionPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/ChainTransaction' } }
        next: { $ref: '#/components/schemas/Next' }
    ChainDifference:
      type: object
      required: [id, kind, description, coins, account, status, foundAt]
      properties:
        id: { type: integer, format: int64 }
        kind: { type: string, enum: [unknown-mint, unknown-nonce, lost-burn] }
        description: { type: string }
        coins: { $ref: '#/components/schemas/Decimal' }
        account: { type: string, nullable: true, description: "Who probably has the coins; once booked, who was charged." }
        status: { type: string, enum: [open, booked] }
        foundAt: { type: string, format: date-time }
    ChainDifferencePage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/ChainDifference' } }
        next: { $ref: '#/components/schemas/Next' }
    Rebalance:
      type: object
      required: [id, date, scheduled, status]
      properties:
        id: { type: string }
        date: { type: string, format: date }
        scheduled: { type: boolean }
        status: { type: string, enum: [proposed, approved, selling, buying, completed, rejected, expired, failed] }
        approval: { type: string, description: 'The request to a second person.' }
        summary: { $ref: '#/components/schemas/RebalanceSummary' }
        failure: { type: string }
        unfilled: { $ref: '#/components/schemas/Decimal' }
    RebalancePage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Rebalance' } }
        next: { $ref: '#/components/schemas/Next' }
    RebalanceSchedule:
      type: object
      required: [next]
      properties:
        next: { type: string, format: date, nullable: true }
    RebalanceSummary:
      type: object
      required: [date, strategy, collateralValue, cover, tradeCount, sold, bought, turnover, cost, riskMeasure, riskLimit, limitMet, before, after]
      properties:
        date: { type: string, format: date }
        strategy: { type: string, enum: [dividend, basket, protected] }
        collateralValue: { $ref: '#/components/schemas/Decimal' }
        cover: { $ref: '#/components/schemas/OptionalDecimal' }
        tradeCount: { type: integer }
        sold: { $ref: '#/components/schemas/Decimal' }
        bought: { $ref: '#/components/schemas/Decimal' }
        turnover: { type: number, description: 'Bought plus sold over the collateral.' }
        cost: { $ref: '#/components/schemas/Decimal' }
        riskMeasure: { type: string, enum: [tail-loss, volatility] }
        riskLimit: { type: number }
        limitMet: { type: boolean }
        before: { $ref: '#/components/schemas/PoolProfile' }
        after: { $ref: '#/components/schemas/PoolProfile' }
    PoolProfile:
      type: object
      required: [dividendShare, poolYield, dividendYield, risk]
      properties:
        dividendShare: { type: number }
        poolYield: { type: number }
        dividendYield: { type: number, description: 'Of the dividend part.' }
        risk: { type: number, nullable: true, description: 'Of the dividend part.' }
    RebalanceProposal:
      type: object
      required: [summary, weights, trades]
      properties:
        summary: { $ref: '#/components/schemas/RebalanceSummary' }
        weights: { type: array, items: { $ref: '#/components/schemas/ProposedWeight' } }
        trades: { type: array, items: { $ref: '#/components/schemas/ProposedTrade' } }
    ProposedWeight:
      type: object
      required: [asset, before, after]
      properties:
        asset: { type: string }
        before: { type: number }
        after: { type: number }
    ProposedTrade:
      type: object
      required: [source, symbol, side, quantity, price, value]
      properties:
        source: { type: string, enum: [basket, dividend, redemptions, suspense] }
        symbol: { type: string }
        side: { type: string, enum: [buy, sell] }
        quantity: { $ref: '#/components/schemas/Decimal' }
        price: { $ref: '#/components/schemas/Decimal' }
        value: { $ref: '#/components/schemas/Decimal' }
    BrokerOrder:
      type: object
      required: [id, batch, date, source, symbol, side, quantity, notional, price, status, filledQuantity, filledAmount, remainder, reason]
      properties:
        id: { type: string }
        batch: { type: string }
        date: { type: string, format: date }
        source: { type: string, enum: [basket, dividend, redemptions, suspense] }
        symbol: { type: string, description: 'A ticker, or the code of a currency, which has no instrumentId. Every order is against dollars.' }
        instrumentId: { $ref: '#/components/schemas/InstrumentId' }
        side: { type: string, enum: [buy, sell] }
        quantity: { $ref: '#/components/schemas/Decimal' }
        notional: { $ref: '#/components/schemas/OptionalDecimal' }
        price: { $ref: '#/components/schemas/Decimal' }
        status: { type: string, enum: [waiting, sending, open, filled, expired, rejected, cancelled] }
        filledQuantity: { $ref: '#/components/schemas/Decimal' }
        filledAmount: { $ref: '#/components/schemas/Decimal' }
        filledOn: { type: string, format: date, nullable: true, description: 'The trading day of the latest fill. Null without one, or if release 0.1.0 booked it.' }
        remainder: { $ref: '#/components/schemas/Decimal' }
        reason: { type: string, nullable: true }
    BrokerOrderPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/BrokerOrder' } }
        next: { $ref: '#/components/schemas/Next' }
    FillReceipt:
      type: object
      required: [booked, alreadyBooked, outstanding, awaitingApproval]
      properties:
        booked: { type: integer }
        alreadyBooked: { type: integer }
        outstanding: { type: integer, description: 'Orders still on the sheet, with the purchases that these fills have released.' }
        awaitingApproval: { type: integer, description: Orders of this file whose fills wait for a second person. }
        approvalId: { type: string, description: The request that they wait for. Left out if none waits. }
    FillCorrectionRequest:
      type: object
      description: '`filled` is the shares really traded, and 0 undoes the fill. `price` is their average price.'
      required: [filled, reason]
      properties:
        filled: { $ref: '#/components/schemas/Decimal' }
        price: { $ref: '#/components/schemas/Decimal' }
        date: { type: string, format: date, description: 'The trading day. It is read only if the order has no `filledOn`.' }
        reason: { type: string, maxLength: 500 }
    BrokerDifferences:
      type: object
      required: [lostOrders, suspense]
      properties:
        positions: { $ref: '#/components/schemas/PositionCheck' }
        lostOrders: { type: array, items: { $ref: '#/components/schemas/LostOrder' } }
        suspense: { type: object, additionalProperties: { $ref: '#/components/schemas/Decimal' } }
    PositionCheck:
      type: object
      required: [date, at, compared, breaks]
      properties:
        date: { type: string, format: date }
        at: { type: string, format: date-time }
        compared: { type: integer }
        breaks: { type: array, items: { $ref: '#/components/schemas/PositionBreak' } }
    PositionBreak:
      type: object
      required: [symbol, books, broker]
      properties:
        symbol: { type: string }
        books: { $ref: '#/components/schemas/Decimal' }
        broker: { $ref: '#/components/schemas/Decimal' }
    LostOrder:
      type: object
      required: [id, symbol, side, filledQuantity, filledAmount]
      properties:
        id: { type: string }
        symbol: { type: string }
        side: { type: string, enum: [buy, sell] }
        filledQuantity: { $ref: '#/components/schemas/Decimal' }
        filledAmount: { $ref: '#/components/schemas/Decimal' }
    PoolAdjustmentRequest:
      type: object
      required: [asset, quantity, reason]
      properties:
        part: { type: string, enum: [basket, dividend], default: basket }
        asset: { type: string }
        quantity: { $ref: '#/components/schemas/Decimal' }
        reason: { type: string, maxLength: 500 }
    PostedCloses:
      type: object
      required: [date, closes]
      properties:
        date: { type: string, format: date }
        closes:
          type: object
          additionalProperties: { $ref: '#/components/schemas/Decimal' }
          example: { AAPL: '185.64', KO: '59.82' }
        complete: { type: boolean, description: 'True if no more will come for the day, though a member has no close.' }
    ClosesReceipt:
      type: object
      required: [date, received, unknown, collected, held, waitingFor]
      properties:
        date: { type: string, format: date }
        received: { type: integer }
        unknown: { type: array, items: { type: string }, description: 'Symbols that were left out.' }
        collected: { type: boolean }
        held: { type: array, items: { type: string }, description: 'All that is held on that day.' }
        waitingFor: { type: string, nullable: true, description: 'What the day lacks before it can be collected.' }
    PriceClaim:
      type: object
      required: [source, close]
      properties:
        source: { type: string }
        close: { $ref: '#/components/schemas/Decimal' }
    HeldPrice:
      type: object
      required: [id, symbol, date, reason, detail, claims, status, heldAt, decidedBy]
      properties:
        id: { type: integer }
        symbol: { type: string }
        instrumentId: { $ref: '#/components/schemas/InstrumentId' }
        date: { type: string, format: date }
        reason: { type: string, enum: [jump, disagreement, first-price] }
        detail: { type: string }
        claims: { type: array, items: { $ref: '#/components/schemas/PriceClaim' } }
        status: { type: string, enum: [held, released, rejected, resolved] }
        heldAt: { type: string, format: date-time }
        decidedBy: { type: string, nullable: true }
    HeldPricePage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/HeldPrice' } }
        next: { $ref: '#/components/schemas/Next' }
    PriceRelease:
      type: object
      properties:
        source: { type: string, description: 'Whose close to believe, if there are several.' }
    FairValueRequest:
      type: object
      required: [symbol, price, reason]
      properties:
        symbol: { type: string }
        price: { $ref: '#/components/schemas/Decimal' }
        from: { type: string, format: date, description: 'The last collected day by default.' }
        through: { type: string, format: date, description: 'At most 92 days on; `from` by default.' }
        reason: { type: string }
    FairValue:
      type: object
      required: [symbol, price, from, through, reason]
      properties:
        symbol: { type: string }
        price: { $ref: '#/components/schemas/Decimal' }
        from: { type: string, format: date }
        through: { type: string, format: date }
        reason: { type: string }
    FairValuePage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/FairValue' } }
        next: { $ref: '#/components/schemas/Next' }
    MarketActionRequest:
      type: object
      description: >
        A dividend or a cash merger takes `cashPerShare`, a split `newShares` and `oldShares`, a
        symbol change `newSymbol`, and a spin-off those last three. So does a stock merger, whose
        `newSymbol` is the acquirer's, and which may add `cashPerShare`. A stock dividend gives
        `newShares` more for each `oldShares`, and is recorded as a split.
      required: [kind, symbol, exDate]
      properties:
        kind: { type: string, enum: [symbol-change, split, dividend, spin-off, cash-merger, delisting, stock-merger, stock-dividend] }
        symbol: { type: string }
        exDate: { type: string, format: date }
        cashPerShare: { $ref: '#/components/schemas/Decimal' }
        newShares: { $ref: '#/components/schemas/Decimal' }
        oldShares: { $ref: '#/components/schemas/Decimal' }
        newSymbol: { type: string }
        payDate: { type: string, format: date, description: 'For a dividend, which is a receivable until then.' }
    MarketAction:
      type: object
      required: [id, source, kind, symbol, exDate]
      properties:
        id: { type: integer }
        source: { type: string }
        kind: { type: string, enum: [symbol-change, split, dividend, spin-off, cash-merger, delisting, stock-merger] }
        symbol: { type: string }
        instrumentId: { $ref: '#/components/schemas/InstrumentId' }
        exDate: { type: string, format: date }
        cashPerShare: { $ref: '#/components/schemas/OptionalDecimal' }
        newShares: { $ref: '#/components/schemas/OptionalDecimal' }
        oldShares: { $ref: '#/components/schemas/OptionalDecimal' }
        newSymbol: { type: string, nullable: true }
        payDate: { type: string, format: date, nullable: true }
        approvalId: { type: string, description: 'In the reply to a withdrawal, the request that it waits for.' }
    HeldDividend:
      type: object
      required: [id, source, kind, symbol, exDate, status, detail, heldAt]
      properties:
        id: { type: integer }
        source: { type: string }
        kind: { type: string, enum: [symbol-change, split, dividend, spin-off, cash-merger, delisting, stock-merger] }
        symbol: { type: string }
        instrumentId: { $ref: '#/components/schemas/InstrumentId' }
        exDate: { type: string, format: date }
        cashPerShare: { $ref: '#/components/schemas/OptionalDecimal' }
        newShares: { $ref: '#/components/schemas/OptionalDecimal' }
        oldShares: { $ref: '#/components/schemas/OptionalDecimal' }
        newSymbol: { type: string, nullable: true }
        payDate: { type: string, format: date, nullable: true }
        status: { type: string, enum: [waiting, held, resolved, released, rejected] }
        detail: { type: string }
        heldAt: { type: string, format: date-time }
        decidedBy: { type: string, nullable: true }
        approvalId: { type: string, description: 'The request that the decision waits for, if administrators supplied the dividend.' }
    HeldDividendPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/HeldDividend' } }
        next: { $ref: '#/components/schemas/Next' }
    MarketActionPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/MarketAction' } }
        next: { $ref: '#/components/schemas/Next' }
    Instrument:
      type: object
      required: [symbol, member, price, priceKind]
      properties:
        symbol: { type: string }
        instrumentId: { $ref: '#/components/schemas/InstrumentId' }
        class: { type: string, example: equity }
        currency: { type: string, description: The one that it is quoted in. }
        exchange: { type: string, nullable: true, description: "Its exchange's MIC, if it names one." }
        member: { type: boolean }
        confirmed: { type: boolean, description: 'False while its uploaded history awaits a second administrator. It then has no weight, and cannot be offered.' }
        price: { $ref: '#/components/schemas/OptionalDecimal' }
        priceKind: { type: string, nullable: true, enum: [own, shut, carried, held, fair-value, stale, null] }
    InstrumentPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Instrument' } }
        next: { $ref: '#/components/schemas/Next' }
    MemberChange:
      type: object
      required: [symbols]
      properties:
        symbols: { type: array, items: { type: string } }
        from: { type: string, format: date, description: 'The next day to be collected by default.' }
    MemberListUpload:
      type: object
      description: >
        A table with a `symbol` column, and optionally `start date` and `end date`. The end date is
        the first day out. The reading options of an upload apply.
      required: [members]
      properties:
        members: { type: string, format: binary }
    MemberOutcome:
      type: object
      required: [dryRun, from, members, added, retired, unpriced]
      properties:
        dryRun: { type: boolean }
        from: { type: string, format: date }
        members: { type: integer }
        added: { type: array, items: { type: string } }
        retired: { type: array, items: { type: string } }
        unpriced: { type: array, items: { type: string }, description: 'Members that have no close yet.' }
        approvalId: { type: string, nullable: true, description: 'What the change waits for, if the cut-off of its day has passed.' }
    MarketUpload:
      type: object
      description: >
        Files in any form that `mlv convert` reads, quoted in dollars, and its options under the
        same names.
      properties:
        prices: { type: array, items: { type: string, format: binary } }
        dividends: { type: array, items: { type: string, format: binary } }
        splits: { type: array, items: { type: string, format: binary } }
        instruments: { type: string, format: binary, description: 'The terms of new or known symbols, as `symbol,class,currency,exchange`. It may come alone.' }
        exclude: { type: string }
        symbol: { type: string }
        column: { type: string }
        adjusted: { type: string, enum: [none, splits, splits-and-dividends] }
        on-conflict: { type: string, enum: [first, last] }
        date-order: { type: string, enum: [dmy, mdy, ymd] }
        time-zone: { type: string }
        decimal: { type: string, enum: [point, comma] }
        encoding: { type: string }
        sheet: { type: string }
    ImportCounts:
      type: object
      required: [added, corrected, unchanged, guarded, leftOut]
      properties:
        added: { type: integer }
        corrected: { type: integer }
        unchanged: { type: integer }
        guarded: { type: integer, description: 'Those of days that are not yet collected.' }
        leftOut: { type: integer }
    ImportReport:
      type: object
      required: [dryRun, symbols, newSymbols, from, through, closes, actionsAdded, needApproval, approvalId, readings, warnings]
      properties:
        dryRun: { type: boolean }
        symbols: { type: integer }
        newSymbols: { type: array, items: { type: string } }
        from: { type: string, format: date, nullable: true, description: 'The first day whose closes change.' }
        through: { type: string, format: date, nullable: true }
        closes: { $ref: '#/components/schemas/ImportCounts' }
        actionsAdded: { type: integer }
        termsChanged: { type: array, items: { type: string }, description: 'The symbols that get other terms than they had, or than the defaults.' }
        needApproval: { type: integer, description: 'How many of the closes, actions and terms wait for a second administrator.' }
        unconfirmed: { type: array, items: { type: string }, description: 'The symbols that have no weight until that administrator agrees.' }
        approvalId: { type: string, nullable: true, description: 'Their request. Null in a dry run.' }
        readings: { type: array, items: { type: string }, description: 'How each file was understood.' }
        warnings: { type: array, items: { type: string } }
    BackfillRequest:
      type: object
      required: [provider, from]
      properties:
        provider: { type: string, enum: [alpaca, tiingo, tiingo-fx, ecb, folder] }
        symbols: { type: array, items: { type: string }, description: 'All members by default.' }
        from: { type: string, format: date }
    Backfill:
      type: object
      required: [id, provider, symbols, from, through, status, symbolsDone, closes, warnings, fault]
      properties:
        id: { type: integer }
        provider: { type: string }
        symbols: { type: array, items: { type: string } }
        from: { type: string, format: date }
        through: { type: string, format: date }
        status: { type: string, enum: [running, done, failed] }
        symbolsDone: { type: integer }
        closes: { type: integer, description: 'Added or corrected so far.' }
        warnings: { type: array, items: { type: string } }
        fault: { type: string, nullable: true, description: 'Why the last attempt failed.' }
    BackfillPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Backfill' } }
        next: { $ref: '#/components/schemas/Next' }
    CalendarAmendment:
      type: object
      properties:
        open: { type: boolean }
        closesAt: { type: string, description: 'The time in New York, 16:00 at the latest.', example: '13:00' }
    CalendarDay:
      type: object
      required: [date, closesAt, amended]
      properties:
        date: { type: string, format: date }
        closesAt: { type: string, format: date-time, nullable: true, description: Null without trading. }
        amended: { type: boolean }
        approvalId: { type: string, description: 'What a closing time after the scheduled one waits for.' }
    CalendarDayPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/CalendarDay' } }
        next: { $ref: '#/components/schemas/Next' }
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
    DayStep:
      type: object
      required: [step, status, attempts, updatedAt]
      properties:
        step: { type: string, enum: [closes, corporate-actions, fixing, valuation, settlement, distribution, trading, publishing] }
        status: { type: string, enum: [done, waiting, failed] }
        attempts: { type: integer }
        detail: { type: string, nullable: true, description: 'What it waits for, or why it failed.' }
        updatedAt: { type: string, format: date-time }
    Day:
      type: object
      required: [date, complete, steps]
      properties:
        date: { type: string, format: date }
        complete: { type: boolean }
        steps: { type: array, items: { $ref: '#/components/schemas/DayStep' } }
    DayPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Day' } }
        next: { $ref: '#/components/schemas/Next' }
    AdvanceRequest:
      type: object
      required: [days]
      properties:
        days: { type: integer, description: 'Trading days. With 0, only the waiting transactions are mined.' }
    Advanced:
      type: object
      required: [date]
      properties:
        date: { type: string, format: date }
