openapi: 3.0.3
info: { title: MLV Operator, version: 0.1.0 }
paths:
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
        - { name: kind, in: query, schema: { type: string, enum: [symbol-change, split, dividend, spin-off, cash-merger, delisting] } }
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
      summary: Withdraw an action before its ex-date
      x-roles: [admin]
      parameters:
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: The withdrawn action.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/MarketAction' }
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
      summary: Upload files of prices, dividends and splits
      description: >
        The files are stored whole or not at all. A close that differs from the stored one becomes a
        new version. Closes of days that are not yet collected go through the guards.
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
components:
  schemas:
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
        date: { type: string, format: date }
        reason: { type: string, enum: [jump, disagreement] }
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
        symbol change `newSymbol`, and a spin-off those last three.
      required: [kind, symbol, exDate]
      properties:
        kind: { type: string, enum: [symbol-change, split, dividend, spin-off, cash-merger, delisting] }
        symbol: { type: string }
        exDate: { type: string, format: date }
        cashPerShare: { $ref: '#/components/schemas/Decimal' }
        newShares: { $ref: '#/components/schemas/Decimal' }
        oldShares: { $ref: '#/components/schemas/Decimal' }
        newSymbol: { type: string }
    MarketAction:
      type: object
      required: [id, source, kind, symbol, exDate]
      properties:
        id: { type: integer }
        source: { type: string }
        kind: { type: string, enum: [symbol-change, split, dividend, spin-off, cash-merger, delisting] }
        symbol: { type: string }
        exDate: { type: string, format: date }
        cashPerShare: { $ref: '#/components/schemas/OptionalDecimal' }
        newShares: { $ref: '#/components/schemas/OptionalDecimal' }
        oldShares: { $ref: '#/components/schemas/OptionalDecimal' }
        newSymbol: { type: string, nullable: true }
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
        member: { type: boolean }
        price: { $ref: '#/components/schemas/OptionalDecimal' }
        priceKind: { type: string, nullable: true, enum: [own, carried, held, fair-value, stale, null] }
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
    MarketUpload:
      type: object
      description: >
        Files in any form that `mlv convert` reads, quoted in dollars, and its options under the
        same names.
      properties:
        prices: { type: array, items: { type: string, format: binary } }
        dividends: { type: array, items: { type: string, format: binary } }
        splits: { type: array, items: { type: string, format: binary } }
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
      required: [dryRun, symbols, newSymbols, from, through, closes, actionsAdded, readings, warnings]
      properties:
        dryRun: { type: boolean }
        symbols: { type: integer }
        newSymbols: { type: array, items: { type: string } }
        from: { type: string, format: date, nullable: true, description: 'The first day whose closes change.' }
        through: { type: string, format: date, nullable: true }
        closes: { $ref: '#/components/schemas/ImportCounts' }
        actionsAdded: { type: integer }
        readings: { type: array, items: { type: string }, description: 'How each file was understood.' }
        warnings: { type: array, items: { type: string } }
    BackfillRequest:
      type: object
      required: [provider, from]
      properties:
        provider: { type: string, enum: [alpaca, tiingo, ecb, folder] }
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
        closesAt: { type: string, description: The time in New York., example: '13:00' }
    CalendarDay:
      type: object
      required: [date, closesAt, amended]
      properties:
        date: { type: string, format: date }
        closesAt: { type: string, format: date-time, nullable: true, description: Null without trading. }
        amended: { type: boolean }
    CalendarDayPage:
      type: object
      required: [items, next]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/CalendarDay' } }
        next: { $ref: '#/components/schemas/Next' }
