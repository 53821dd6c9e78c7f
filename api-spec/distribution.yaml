openapi: 3.0.3
info: { title: MLV Operator, version: 0.1.0 }
paths:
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
components:
  schemas:
    Distribution:
      type: object
      description: >
        Amounts are in coins. `collateral`, `supply` and `unshared` are from before the payout, and
        `portfolio`, `holders` and `operator` sum to `shared`.
      required: [date, periodEnd, price, collateral, supply, unshared, targetCover, outcome, shared,
        portfolio, holders, operator, coinSeconds, holderCount, carriedForward]
      properties:
        date: { type: string, format: date }
        periodStart:
          type: string
          format: date-time
          nullable: true
          description: When a return was last shared, or null if none has been.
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
        carriedForward: { $ref: '#/components/schemas/Decimal' }
        coverAfter: { $ref: '#/components/schemas/OptionalDecimal' }
    DistributionPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Distribution' } }
        next: { $ref: '#/components/schemas/Next' }
    Payout:
      type: object
      description: '`coinSeconds` is the balance that earned the coins, times how long it was held.'
      required: [date, account, coinSeconds, coins]
      properties:
        date: { type: string, format: date }
        account: { type: string }
        coinSeconds: { $ref: '#/components/schemas/Decimal' }
        coins: { $ref: '#/components/schemas/Decimal' }
    PayoutPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Payout' } }
        next: { $ref: '#/components/schemas/Next' }
