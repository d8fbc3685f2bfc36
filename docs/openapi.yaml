openapi: 3.1.0
info:
  title: Readback
  version: '1'
  description: Request, repeat, hold and give back track.
paths:
  /api/v1/alarms:
    get:
      operationId: list-alarms
      summary: List the alarms that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - alarms
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlarmList'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/alarms/{id}/acknowledge:
    post:
      operationId: acknowledge-alarm
      summary: Acknowledge (alarm)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - alarms
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Nothing'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Alarm'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities:
    get:
      operationId: list-authorities
      summary: List authorities, newest first
      parameters:
      - in: query
        name: after
        schema:
          maximum: 4611686018427387904
          minimum: 1
          type: integer
        description: Set by `next`.
      - in: query
        name: limit
        schema:
          default: 200
          maximum: 1000
          minimum: 1
          type: integer
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
      - in: query
        name: open
        schema:
          type: boolean
        description: Only those that have not ended, or only those that have.
      tags:
      - authorities
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuthorityList'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: request
      summary: Request an authority
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AuthorityRequest'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}:
    get:
      operationId: read-authority
      summary: Read an authority, with the steps that are open
      parameters:
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}/acknowledge:
    post:
      operationId: acknowledge
      summary: Acknowledge the release (each addressee)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StepBody'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}/authorize:
    post:
      operationId: authorize
      summary: Authorize (dispatcher)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StepBody'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}/deny:
    post:
      operationId: deny
      summary: Deny (dispatcher)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithReason'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}/issue:
    post:
      operationId: issue
      summary: Issue (dispatcher)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StepBody'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}/override:
    post:
      operationId: override
      summary: Override (supervisor)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OverrideBody'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}/release:
    post:
      operationId: release
      summary: Release (dispatcher)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StepBody'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}/repeat:
    post:
      operationId: repeat
      summary: Repeat (each addressee)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StepBody'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}/report-clear:
    post:
      operationId: report-clear
      summary: Report clear (holder)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ClearBody'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}/retract:
    post:
      operationId: retract
      summary: Retract the report (holder)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StepBody'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}/void:
    post:
      operationId: void
      summary: Void (dispatcher)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithReason'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/authorities/{authority}/withdraw:
    post:
      operationId: withdraw
      summary: Withdraw (holder)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: authority
        schema:
          type: integer
        required: true
      tags:
      - authorities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StepBody'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/blocks:
    get:
      operationId: list-blocks
      summary: List the blocks that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - blocks
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockList'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: apply-block
      summary: Apply a block
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - blocks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewBlock'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Block'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/blocks/{id}/confirm-stopped:
    post:
      operationId: confirm-stopped
      summary: Confirm stopped (block)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - blocks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Stopped'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Block'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/blocks/{id}/remove:
    post:
      operationId: remove-block
      summary: Remove (block)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - blocks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Nothing'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Block'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/board:
    get:
      operationId: read-board
      summary: Read all that is open on a line
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - board
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Board'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/conditions:
    get:
      operationId: list-conditions
      summary: List the conditions that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - conditions
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConditionList'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: record-condition
      summary: Record a condition
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - conditions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCondition'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Condition'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/conditions/{id}/end:
    post:
      operationId: end-condition
      summary: End (condition)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - conditions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConditionEnded'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Condition'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/desks/{desk}:
    get:
      operationId: read-desk
      summary: Read who holds a desk, and what is outstanding on it
      parameters:
      - in: path
        name: desk
        schema:
          type: string
        required: true
      tags:
      - desks
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Desk'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/desks/{desk}/sign-off:
    post:
      operationId: sign-off
      summary: Leave a desk on which nobody holds track
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: desk
        schema:
          type: string
        required: true
      tags:
      - desks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Nothing'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Desk'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/desks/{desk}/sign-on:
    post:
      operationId: sign-on
      summary: Take a vacant desk
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: desk
        schema:
          type: string
        required: true
      tags:
      - desks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Confirmed'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Desk'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/drill/clock:
    get:
      operationId: read-clock
      summary: Read a drill's clock
      tags:
      - drill
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Clock'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: advance-clock
      summary: Move a drill's clock on
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - drill
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Advance'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Clock'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/events:
    get:
      operationId: watch-events
      summary: Watch for `changed` and `heartbeat` events
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        description: Left out, the stream covers all of the caller's lines.
      tags:
      - events
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/event-stream:
              schema:
                type: string
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/journal:
    get:
      operationId: list-journal
      summary: List a line's journal, oldest first
      parameters:
      - in: query
        name: after
        schema:
          maximum: 4611686018427387904
          minimum: 1
          type: integer
        description: Set by `next`.
      - in: query
        name: authority
        schema:
          maximum: 4611686018427387904
          minimum: 1
          type: integer
      - in: query
        name: limit
        schema:
          default: 200
          maximum: 1000
          minimum: 1
          type: integer
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - journal
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JournalEntryList'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/lines:
    get:
      operationId: list-lines
      summary: List the caller's lines
      tags:
      - lines
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LineSummaryList'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/lines/{code}:
    get:
      operationId: read-line
      summary: Read a line's tracks, locations and forms
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - lines
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Line'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/me:
    get:
      operationId: read-me
      summary: Read who the caller is
      tags:
      - me
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/movements:
    get:
      operationId: list-movements
      summary: List the movements that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - movements
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MovementList'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: record-movement
      summary: Record a train
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - movements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewMovement'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Movement'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/movements/{id}/clear:
    post:
      operationId: clear-movement
      summary: Clear (movement)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - movements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Nothing'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Movement'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/movements/{id}/report:
    post:
      operationId: report-movement
      summary: Report by (movement)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - movements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Passed'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Movement'
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/schema:
    get:
      operationId: read-schema
      summary: Read this document
      tags:
      - schema
      security:
      - bearerToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        4XX:
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
components:
  schemas:
    Advance:
      additionalProperties: false
      properties:
        advance_seconds:
          maximum: 158112000
          minimum: 0
          title: Advance Seconds
          type: integer
      required:
      - advance_seconds
      title: Advance
      type: object
    Alarm:
      properties:
        id:
          title: Id
          type: integer
        line:
          title: Line
          type: string
        opened_at:
          format: date-time
          title: Opened At
          type: string
        ended_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Ended At
        kind:
          $ref: '#/components/schemas/AlarmKind'
        authority:
          anyOf:
          - type: integer
          - type: 'null'
          title: Authority
        message:
          title: Message
          type: string
        raised_by:
          title: Raised By
          type: string
        for_supervisor:
          title: For Supervisor
          type: boolean
        acknowledged_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Acknowledged At
        acknowledged_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Acknowledged By
      required:
      - id
      - line
      - opened_at
      - ended_at
      - kind
      - authority
      - message
      - raised_by
      - for_supervisor
      - acknowledged_at
      - acknowledged_by
      title: Alarm
      type: object
    AlarmKind:
      description: The most urgent first.
      enum:
      - intrusion
      - unprotected
      - overdue
      - release_code_locked
      - expiring
      title: AlarmKind
      type: string
    AlarmList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Alarm'
          title: Results
          type: array
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      required:
      - results
      - next
      title: AlarmList
      type: object
    Authority:
      properties:
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        line:
          title: Line
          type: string
        form:
          title: Form
          type: string
        label:
          title: Label
          type: string
        number:
          anyOf:
          - type: string
          - type: 'null'
          title: Number
        state:
          $ref: '#/components/schemas/State'
        holder:
          title: Holder
          type: string
        addressees:
          items:
            $ref: '#/components/schemas/Person'
          title: Addressees
          type: array
        via:
          anyOf:
          - type: string
          - type: 'null'
          title: Via
        items:
          items:
            $ref: '#/components/schemas/AuthorityItem'
          title: Items
          type: array
        text:
          title: Text
          type: string
        replaces:
          anyOf:
          - type: integer
          - type: 'null'
          title: Replaces
        parent:
          anyOf:
          - type: integer
          - type: 'null'
          title: Parent
        superseded:
          description: A replacement has taken effect, so the holder can only clear
            up and report clear.
          title: Superseded
          type: boolean
        requested_at:
          format: date-time
          title: Requested At
          type: string
        issued_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Issued At
        effective_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Effective At
        ends_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Ends At
        ended_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Ended At
        overdue:
          title: Overdue
          type: boolean
        announcement_due_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Announcement Due At
        occupants:
          items: {}
          title: Occupants
          type: array
        switches:
          description: The hand-operated switches that a report of clear must account
            for.
          items:
            type: string
          title: Switches
          type: array
        release_code:
          anyOf:
          - type: string
          - type: 'null'
          description: Shown to the holder alone.
          title: Release Code
        next:
          items:
            $ref: '#/components/schemas/NextStep'
          title: Next
          type: array
        as_of:
          format: date-time
          title: As Of
          type: string
      required:
      - id
      - version
      - line
      - form
      - label
      - number
      - state
      - holder
      - addressees
      - via
      - items
      - text
      - replaces
      - parent
      - superseded
      - requested_at
      - issued_at
      - effective_at
      - ends_at
      - ended_at
      - overdue
      - announcement_due_at
      - occupants
      - switches
      - release_code
      - next
      - as_of
      title: Authority
      type: object
    AuthorityItem:
      additionalProperties: true
      description: As it was given, with what it resolved to.
      properties:
        kind:
          title: Kind
          type: string
        from_mp:
          anyOf:
          - type: number
          - type: 'null'
          title: From Mp
        to_mp:
          anyOf:
          - type: number
          - type: 'null'
          title: To Mp
        starts_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Starts At
        ends_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Ends At
        cancelled:
          title: Cancelled
          type: boolean
      required:
      - kind
      - from_mp
      - to_mp
      - starts_at
      - ends_at
      - cancelled
      title: AuthorityItem
      type: object
    AuthorityList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Authority'
          title: Results
          type: array
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      required:
      - results
      - next
      title: AuthorityList
      type: object
    AuthorityRequest:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        form:
          maxLength: 120
          minLength: 1
          title: Form
          type: string
        addressees:
          description: The first is the holder.
          items:
            maxLength: 120
            minLength: 1
            type: string
          maxItems: 50
          minItems: 1
          title: Addressees
          type: array
        items:
          items:
            $ref: '#/components/schemas/SeptaFoulTimeTerms'
          maxItems: 20
          minItems: 1
          title: Items
          type: array
        via:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The block operator who relays it.
          title: Via
        replaces:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Replaces
        parent:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Parent
        takes_over:
          $ref: '#/components/schemas/TakesOver'
          default:
            conditions: []
            trains: []
          description: What may stand in the limits, where the book allows it.
        emergency:
          anyOf:
          - maxLength: 1000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: Emergency
      required:
      - line
      - form
      - addressees
      - items
      title: AuthorityRequest
      type: object
    Block:
      properties:
        id:
          title: Id
          type: integer
        line:
          title: Line
          type: string
        opened_at:
          format: date-time
          title: Opened At
          type: string
        ended_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Ended At
        track:
          title: Track
          type: string
        from:
          title: From
          type: string
        to:
          title: To
          type: string
        from_mp:
          title: From Mp
          type: number
        to_mp:
          title: To Mp
          type: number
        kind:
          $ref: '#/components/schemas/BlockKind'
        devices:
          title: Devices
          type: string
        train:
          anyOf:
          - type: string
          - type: 'null'
          title: Train
        stopped_at:
          anyOf:
          - type: string
          - type: 'null'
          title: Stopped At
        applied_by:
          title: Applied By
          type: string
        removed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Removed By
      required:
      - id
      - line
      - opened_at
      - ended_at
      - track
      - from
      - to
      - from_mp
      - to_mp
      - kind
      - devices
      - train
      - stopped_at
      - applied_by
      - removed_by
      title: Block
      type: object
    BlockKind:
      enum:
      - blocking_device
      - plate
      - verbal_hold
      - barricade
      - flagperson
      - portable_stop_signal
      - temporary_block_station
      title: BlockKind
      type: string
    BlockList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Block'
          title: Results
          type: array
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      required:
      - results
      - next
      title: BlockList
      type: object
    Board:
      properties:
        line:
          title: Line
          type: string
        at:
          format: date-time
          title: At
          type: string
        dispatcher:
          anyOf:
          - $ref: '#/components/schemas/Person'
          - type: 'null'
        authorities:
          items:
            $ref: '#/components/schemas/Authority'
          title: Authorities
          type: array
        blocks:
          items:
            $ref: '#/components/schemas/Block'
          title: Blocks
          type: array
        movements:
          items:
            $ref: '#/components/schemas/Movement'
          title: Movements
          type: array
        conditions:
          items:
            $ref: '#/components/schemas/Condition'
          title: Conditions
          type: array
      required:
      - line
      - at
      - dispatcher
      - authorities
      - blocks
      - movements
      - conditions
      title: Board
      type: object
    ClearBody:
      additionalProperties: false
      properties:
        say:
          additionalProperties:
            maxLength: 2000
            type: string
          description: Each field that the step asks for, as it was said back.
          maxProperties: 400
          propertyNames:
            maxLength: 120
            minLength: 1
          title: Say
          type: object
        confirm:
          description: Each fact that the step asks a person to vouch for.
          items:
            maxLength: 400
            type: string
          maxItems: 2000
          title: Confirm
          type: array
        heard_from:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Whose step it is, when the dispatcher enters it from the radio.
          title: Heard From
        version:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The authority's version as it was shown. The step is refused
            if it has changed since.
          title: Version
        speed:
          anyOf:
          - const: normal
            type: string
          - maximum: 250
            minimum: 1
            type: integer
          description: The speed for which the track is fit. It has no default, so
            that a restriction is never left out.
          title: Speed
        left_occupied:
          anyOf:
          - const: false
            type: boolean
          - maxLength: 1000
            minLength: 1
            type: string
          description: False, or the equipment that is left. People never are.
          title: Left Occupied
        switches:
          items:
            $ref: '#/components/schemas/SwitchReport'
          maxItems: 200
          title: Switches
          type: array
      required:
      - speed
      - left_occupied
      title: ClearBody
      type: object
    Clock:
      properties:
        now:
          format: date-time
          title: Now
          type: string
      required:
      - now
      title: Clock
      type: object
    Condition:
      properties:
        id:
          title: Id
          type: integer
        line:
          title: Line
          type: string
        opened_at:
          format: date-time
          title: Opened At
          type: string
        ended_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Ended At
        track:
          title: Track
          type: string
        from:
          title: From
          type: string
        to:
          title: To
          type: string
        from_mp:
          title: From Mp
          type: number
        to_mp:
          title: To Mp
          type: number
        kind:
          $ref: '#/components/schemas/ConditionKind'
        mph:
          anyOf:
          - type: integer
          - type: 'null'
          title: Mph
        description:
          title: Description
          type: string
        left_by:
          anyOf:
          - type: integer
          - type: 'null'
          title: Left By
      required:
      - id
      - line
      - opened_at
      - ended_at
      - track
      - from
      - to
      - from_mp
      - to_mp
      - kind
      - mph
      - description
      - left_by
      title: Condition
      type: object
    ConditionEnded:
      additionalProperties: false
      properties:
        reason:
          maxLength: 1000
          minLength: 1
          title: Reason
          type: string
        on_word_of:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Who says that it is gone, if the reason does not name them.
          title: On Word Of
      required:
      - reason
      title: ConditionEnded
      type: object
    ConditionKind:
      enum:
      - obstruction
      - speed
      - rough_track
      title: ConditionKind
      type: string
    ConditionList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Condition'
          title: Results
          type: array
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      required:
      - results
      - next
      title: ConditionList
      type: object
    Confirmed:
      additionalProperties: false
      properties:
        confirm:
          description: The key of each thing outstanding.
          items:
            maxLength: 400
            type: string
          maxItems: 2000
          title: Confirm
          type: array
      title: Confirmed
      type: object
    Desk:
      properties:
        name:
          title: Name
          type: string
        lines:
          items:
            type: string
          title: Lines
          type: array
        dispatcher:
          anyOf:
          - $ref: '#/components/schemas/Person'
          - type: 'null'
        confirm:
          description: What is outstanding, which whoever takes the desk must confirm.
          items:
            type: string
          title: Confirm
          type: array
        facts:
          additionalProperties:
            type: string
          description: The words for each entry of `confirm`.
          title: Facts
          type: object
      required:
      - name
      - lines
      - dispatcher
      - confirm
      - facts
      title: Desk
      type: object
    Direction:
      enum:
      - north
      - south
      - east
      - west
      title: Direction
      type: string
    JournalEntry:
      properties:
        line:
          title: Line
          type: string
        number:
          title: Number
          type: integer
        at:
          format: date-time
          title: At
          type: string
        actor:
          title: Actor
          type: string
        actor_name:
          title: Actor Name
          type: string
        action:
          title: Action
          type: string
        authority:
          anyOf:
          - type: integer
          - type: 'null'
          title: Authority
        refused:
          title: Refused
          type: boolean
        summary:
          title: Summary
          type: string
        refusals:
          items:
            $ref: '#/components/schemas/Unmet'
          title: Refusals
          type: array
        given:
          additionalProperties: true
          title: Given
          type: object
      required:
      - line
      - number
      - at
      - actor
      - actor_name
      - action
      - authority
      - refused
      - summary
      - refusals
      - given
      title: JournalEntry
      type: object
    JournalEntryList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/JournalEntry'
          title: Results
          type: array
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      required:
      - results
      - next
      title: JournalEntryList
      type: object
    Line:
      properties:
        code:
          title: Code
          type: string
        name:
          title: Name
          type: string
        rulebook:
          title: Rulebook
          type: string
        time_zone:
          title: Time Zone
          type: string
        desk:
          title: Desk
          type: string
        increasing_direction:
          $ref: '#/components/schemas/Direction'
        milepost_prefix:
          title: Milepost Prefix
          type: string
        forms:
          additionalProperties:
            items:
              type: string
            type: array
          description: Each form of the line's book, with its kinds of item.
          title: Forms
          type: object
        tracks:
          items:
            $ref: '#/components/schemas/TrackStretch'
          title: Tracks
          type: array
        locations:
          items:
            $ref: '#/components/schemas/Location'
          title: Locations
          type: array
      required:
      - code
      - name
      - rulebook
      - time_zone
      - desk
      - increasing_direction
      - milepost_prefix
      - forms
      - tracks
      - locations
      title: Line
      type: object
    LineSummary:
      properties:
        code:
          title: Code
          type: string
        name:
          title: Name
          type: string
        rulebook:
          title: Rulebook
          type: string
        time_zone:
          title: Time Zone
          type: string
        desk:
          title: Desk
          type: string
      required:
      - code
      - name
      - rulebook
      - time_zone
      - desk
      title: LineSummary
      type: object
    LineSummaryList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/LineSummary'
          title: Results
          type: array
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      required:
      - results
      - next
      title: LineSummaryList
      type: object
    Location:
      properties:
        name:
          description: 'As a limit should name it: with its kind, where the name is
            shared.'
          title: Name
          type: string
        kind:
          $ref: '#/components/schemas/PlaceKind'
        milepost:
          title: Milepost
          type: number
        end_milepost:
          title: End Milepost
          type: number
        tracks:
          items:
            type: string
          title: Tracks
          type: array
      required:
      - name
      - kind
      - milepost
      - end_milepost
      - tracks
      title: Location
      type: object
    Me:
      properties:
        id:
          title: Id
          type: string
        name:
          title: Name
          type: string
        roles:
          items:
            type: string
          title: Roles
          type: array
        lines:
          items:
            type: string
          title: Lines
          type: array
      required:
      - id
      - name
      - roles
      - lines
      title: Me
      type: object
    Movement:
      properties:
        id:
          title: Id
          type: integer
        line:
          title: Line
          type: string
        opened_at:
          format: date-time
          title: Opened At
          type: string
        ended_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Ended At
        track:
          title: Track
          type: string
        from:
          title: From
          type: string
        to:
          title: To
          type: string
        from_mp:
          title: From Mp
          type: number
        to_mp:
          title: To Mp
          type: number
        train:
          title: Train
          type: string
        direction:
          anyOf:
          - type: string
          - type: 'null'
          title: Direction
        observed:
          title: Observed
          type: boolean
      required:
      - id
      - line
      - opened_at
      - ended_at
      - track
      - from
      - to
      - from_mp
      - to_mp
      - train
      - direction
      - observed
      title: Movement
      type: object
    MovementList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Movement'
          title: Results
          type: array
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      required:
      - results
      - next
      title: MovementList
      type: object
    NewBlock:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        track:
          maxLength: 120
          minLength: 1
          title: Track
          type: string
        from:
          maxLength: 120
          minLength: 1
          title: From
          type: string
        to:
          maxLength: 120
          minLength: 1
          title: To
          type: string
        kind:
          $ref: '#/components/schemas/BlockKind'
          default: blocking_device
        devices:
          description: The signals and switches that are blocked, or whatever else
            does the protecting.
          maxLength: 1000
          minLength: 1
          title: Devices
          type: string
        train:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: 'For a verbal hold: the approaching train.'
          title: Train
        stopped_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: 'For a verbal hold: where that train is confirmed stopped.
            Until then the hold protects nothing.'
          title: Stopped At
      required:
      - line
      - track
      - from
      - to
      - devices
      title: NewBlock
      type: object
    NewCondition:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        track:
          maxLength: 120
          minLength: 1
          title: Track
          type: string
        from:
          maxLength: 120
          minLength: 1
          title: From
          type: string
        to:
          maxLength: 120
          minLength: 1
          title: To
          type: string
        kind:
          $ref: '#/components/schemas/ConditionKind'
        description:
          default: recorded at the desk
          maxLength: 1000
          minLength: 1
          title: Description
          type: string
        mph:
          anyOf:
          - maximum: 250
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Mph
      required:
      - line
      - track
      - from
      - to
      - kind
      title: NewCondition
      type: object
    NewMovement:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        track:
          maxLength: 120
          minLength: 1
          title: Track
          type: string
        from:
          maxLength: 120
          minLength: 1
          title: From
          type: string
        to:
          maxLength: 120
          minLength: 1
          title: To
          type: string
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        observed:
          default: false
          description: The train is there already. It is recorded whatever the rules
            say, and may raise an alarm.
          title: Observed
          type: boolean
      required:
      - line
      - track
      - from
      - to
      - train
      title: NewMovement
      type: object
    NextStep:
      properties:
        step:
          title: Step
          type: string
        title:
          title: Title
          type: string
        by:
          anyOf:
          - type: string
          - type: 'null'
          description: The employee whose step it is.
          title: By
        owed:
          description: Whether the authority is waiting for this step, or merely allows
            it.
          title: Owed
          type: boolean
        words:
          description: What its person says.
          title: Words
          type: string
        say:
          additionalProperties:
            type: string
          title: Say
          type: object
        confirm:
          items:
            type: string
          title: Confirm
          type: array
        facts:
          additionalProperties:
            type: string
          description: The words for each entry of `confirm`.
          title: Facts
          type: object
        unmet:
          items:
            $ref: '#/components/schemas/Unmet'
          title: Unmet
          type: array
      required:
      - step
      - title
      - by
      - owed
      - words
      - say
      - confirm
      - facts
      - unmet
      title: NextStep
      type: object
    Nothing:
      additionalProperties: false
      properties: {}
      title: Nothing
      type: object
    OverrideBody:
      additionalProperties: false
      properties:
        say:
          additionalProperties:
            maxLength: 2000
            type: string
          description: Each field that the step asks for, as it was said back.
          maxProperties: 400
          propertyNames:
            maxLength: 120
            minLength: 1
          title: Say
          type: object
        confirm:
          description: Each fact that the step asks a person to vouch for.
          items:
            maxLength: 400
            type: string
          maxItems: 2000
          title: Confirm
          type: array
        heard_from:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Whose step it is, when the dispatcher enters it from the radio.
          title: Heard From
        version:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The authority's version as it was shown. The step is refused
            if it has changed since.
          title: Version
        reason:
          maxLength: 1000
          minLength: 1
          title: Reason
          type: string
        speed:
          anyOf:
          - const: normal
            type: string
          - maximum: 250
            minimum: 1
            type: integer
          description: The speed for which the track is fit. It has no default, so
            that a restriction is never left out.
          title: Speed
        left_occupied:
          anyOf:
          - const: false
            type: boolean
          - maxLength: 1000
            minLength: 1
            type: string
          description: False, or the equipment that is left. People never are.
          title: Left Occupied
        switches:
          items:
            $ref: '#/components/schemas/SwitchReport'
          maxItems: 200
          title: Switches
          type: array
        seen_clear_by:
          description: Whoever went and saw the track clear.
          maxLength: 120
          minLength: 1
          title: Seen Clear By
          type: string
      required:
      - reason
      - speed
      - left_occupied
      - seen_clear_by
      title: OverrideBody
      type: object
    Passed:
      additionalProperties: false
      properties:
        at:
          description: The whole train has passed it.
          maxLength: 120
          minLength: 1
          title: At
          type: string
      required:
      - at
      title: Passed
      type: object
    Person:
      properties:
        id:
          title: Id
          type: string
        name:
          title: Name
          type: string
        title:
          title: Title
          type: string
      required:
      - id
      - name
      - title
      title: Person
      type: object
    PlaceKind:
      enum:
      - station
      - interlocking
      - control_point
      - signal
      - switch
      - crossover
      - crossing
      - bent
      - catenary_pole
      - block_station
      - other
      title: PlaceKind
      type: string
    Problem:
      properties:
        status:
          title: Status
          type: integer
        title:
          title: Title
          type: string
        refusals:
          items:
            $ref: '#/components/schemas/Unmet'
          title: Refusals
          type: array
      required:
      - status
      - title
      - refusals
      title: Problem
      type: object
    SeptaFoulTimeTerms:
      additionalProperties: false
      properties:
        kind:
          const: foul_time
          title: Kind
          type: string
        track:
          maxLength: 120
          minLength: 1
          title: Track
          type: string
        from:
          maxLength: 120
          minLength: 1
          title: From
          type: string
        to:
          maxLength: 120
          minLength: 1
          title: To
          type: string
        minutes:
          maximum: 1439
          minimum: 1
          title: Minutes
          type: integer
      required:
      - kind
      - track
      - from
      - to
      - minutes
      title: SeptaFoulTimeTerms
      type: object
    Signaling:
      enum:
      - 'no'
      - 'yes'
      - cab
      title: Signaling
      type: string
    State:
      enum:
      - requested
      - issued
      - announced
      - authorized
      - in_effect
      - reported_clear
      - released
      - closed
      - void
      - denied
      - withdrawn
      title: State
      type: string
    StepBody:
      additionalProperties: false
      properties:
        say:
          additionalProperties:
            maxLength: 2000
            type: string
          description: Each field that the step asks for, as it was said back.
          maxProperties: 400
          propertyNames:
            maxLength: 120
            minLength: 1
          title: Say
          type: object
        confirm:
          description: Each fact that the step asks a person to vouch for.
          items:
            maxLength: 400
            type: string
          maxItems: 2000
          title: Confirm
          type: array
        heard_from:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Whose step it is, when the dispatcher enters it from the radio.
          title: Heard From
        version:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The authority's version as it was shown. The step is refused
            if it has changed since.
          title: Version
      title: StepBody
      type: object
    Stopped:
      additionalProperties: false
      properties:
        at:
          maxLength: 120
          minLength: 1
          title: At
          type: string
        train:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Needed if the hold did not name it.
          title: Train
      required:
      - at
      title: Stopped
      type: object
    SwitchReport:
      additionalProperties: false
      properties:
        name:
          maxLength: 120
          minLength: 1
          title: Name
          type: string
        used:
          title: Used
          type: boolean
        position:
          anyOf:
          - enum:
            - normal
            - reverse
            type: string
          - type: 'null'
          default: null
          title: Position
        reversed_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          default: null
          title: Reversed At
        restored_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          default: null
          title: Restored At
        by:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: By
      required:
      - name
      - used
      title: SwitchReport
      type: object
    TakesOver:
      additionalProperties: false
      properties:
        conditions:
          default: []
          items:
            maximum: 4611686018427387904
            minimum: 1
            type: integer
          maxItems: 50
          title: Conditions
          type: array
        trains:
          default: []
          items:
            maxLength: 40
            minLength: 1
            type: string
          maxItems: 20
          title: Trains
          type: array
      title: TakesOver
      type: object
    TrackStretch:
      properties:
        track:
          title: Track
          type: string
        from_mp:
          title: From Mp
          type: number
        to_mp:
          title: To Mp
          type: number
        max_mph:
          title: Max Mph
          type: integer
        signaled:
          $ref: '#/components/schemas/Signaling'
        normal_direction:
          anyOf:
          - $ref: '#/components/schemas/Direction'
          - type: 'null'
        adjacent_to:
          items:
            type: string
          title: Adjacent To
          type: array
        controlled:
          title: Controlled
          type: boolean
      required:
      - track
      - from_mp
      - to_mp
      - max_mph
      - signaled
      - normal_direction
      - adjacent_to
      - controlled
      title: TrackStretch
      type: object
    Unmet:
      properties:
        code:
          title: Code
          type: string
        rule:
          anyOf:
          - type: string
          - type: 'null'
          title: Rule
        message:
          title: Message
          type: string
        field:
          anyOf:
          - type: string
          - type: 'null'
          title: Field
      required:
      - code
      - rule
      - message
      - field
      title: Unmet
      type: object
    WithReason:
      additionalProperties: false
      properties:
        say:
          additionalProperties:
            maxLength: 2000
            type: string
          description: Each field that the step asks for, as it was said back.
          maxProperties: 400
          propertyNames:
            maxLength: 120
            minLength: 1
          title: Say
          type: object
        confirm:
          description: Each fact that the step asks a person to vouch for.
          items:
            maxLength: 400
            type: string
          maxItems: 2000
          title: Confirm
          type: array
        heard_from:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Whose step it is, when the dispatcher enters it from the radio.
          title: Heard From
        version:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The authority's version as it was shown. The step is refused
            if it has changed since.
          title: Version
        reason:
          maxLength: 1000
          minLength: 1
          title: Reason
          type: string
      required:
      - reason
      title: WithReason
      type: object
  securitySchemes:
    bearerToken:
      type: http
      scheme: bearer
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
