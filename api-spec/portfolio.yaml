openapi: 3.0.3
info: { title: MLV Operator, version: 0.1.0 }
paths:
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
        `date`. Each order with a number under `filled` ends with that fill. Sending the same file
        again changes nothing.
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
components:
  schemas:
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
        symbol: { type: string }
        side: { type: string, enum: [buy, sell] }
        quantity: { $ref: '#/components/schemas/Decimal' }
        notional: { $ref: '#/components/schemas/OptionalDecimal' }
        price: { $ref: '#/components/schemas/Decimal' }
        status: { type: string, enum: [waiting, sending, open, filled, expired, rejected, cancelled] }
        filledQuantity: { $ref: '#/components/schemas/Decimal' }
        filledAmount: { $ref: '#/components/schemas/Decimal' }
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
      required: [booked, alreadyBooked, outstanding]
      properties:
        booked: { type: integer }
        alreadyBooked: { type: integer }
        outstanding: { type: integer, description: 'Includes purchases that these fills have released.' }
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
