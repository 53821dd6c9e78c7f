openapi: 3.0.3
info:
  title: MLV Operator
  version: 0.1.0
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
paths: {}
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
