openapi: 3.0.3
info: { title: MLV Operator, version: 0.1.0 }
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
components:
  parameters:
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
  schemas:
    Fixing:
      type: object
      required: [date, price, members, observedAt, anchor, windowDays, weightsDate, weightsReused, fairValues, missingWeight, marketVersion, inputsHash]
      properties:
        date: { type: string, format: date }
        price: { $ref: '#/components/schemas/Decimal' }
        members: { type: integer, description: 'How many there are, the dollar included.' }
        observedAt: { type: string, format: date-time, description: The market's close. }
        anchor: { type: string, enum: [inverse-variance, equal] }
        windowDays: { type: integer }
        weightsDate: { type: string, format: date, description: When the weights were estimated. }
        weightsReused: { type: boolean }
        fairValues:
          type: array
          description: Members whose price two administrators set.
          items: { type: string }
        missingWeight: { $ref: '#/components/schemas/Decimal' }
        marketVersion: { type: integer, description: The version of the stored prices that it read. }
        inputsHash: { type: string, description: 'SHA-256 of its inputs, in hex.' }
        synthetic: { type: boolean, description: Whether the market is made up. }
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
              priceKind: { type: string, enum: [own, carried, held, fair-value] }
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
