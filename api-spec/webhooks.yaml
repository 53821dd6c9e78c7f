openapi: 3.0.3
info: { title: MLV Operator, version: 0.1.0 }
paths:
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
components:
  schemas:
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
