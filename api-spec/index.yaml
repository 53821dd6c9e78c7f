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
