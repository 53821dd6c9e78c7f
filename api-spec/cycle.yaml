openapi: 3.0.3
info: { title: MLV Operator, version: 0.1.0 }
paths:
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
  schemas:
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
