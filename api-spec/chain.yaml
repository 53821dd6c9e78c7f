openapi: 3.0.3
info: { title: MLV Operator, version: 0.1.0 }
paths:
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
components:
  schemas:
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
