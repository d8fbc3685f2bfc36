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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/announcements:
    get:
      operationId: list-announcements
      summary: List announcements, newest first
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
        required: true
      tags:
      - announcements
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AnnouncementList'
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
  /api/v1/announcements/{id}/repeat:
    post:
      operationId: repeat-announcement
      summary: Take a train's repeat (announcement)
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
      - announcements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TrainRepeat'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Announcement'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        name: mine
        schema:
          default: false
          type: boolean
        description: Only those in which the caller has a part. Field staff get no
          others anyway.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
  /api/v1/authorities/{authority}/accept:
    post:
      operationId: accept
      summary: Accept the report (dispatcher)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/acknowledge-briefing:
    post:
      operationId: acknowledge-briefing
      summary: Acknowledge the briefing (each worker briefed)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/admit:
    post:
      operationId: admit
      summary: Admit (holder)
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
              $ref: '#/components/schemas/Admitting'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/announce:
    post:
      operationId: announce
      summary: Announce (dispatcher)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/brief:
    post:
      operationId: brief
      summary: Record the job briefing (holder)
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
              $ref: '#/components/schemas/Briefed'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/call-off:
    post:
      operationId: call-off
      summary: Call off the change (dispatcher)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/cancel:
    post:
      operationId: cancel
      summary: Cancel, unused (dispatcher)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/cancel-line:
    post:
      operationId: cancel-line
      summary: Cancel a line (dispatcher)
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
              $ref: '#/components/schemas/OfOneLine'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/change-direction:
    post:
      operationId: change-direction
      summary: Change the direction (dispatcher)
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
              $ref: '#/components/schemas/NewDirection'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/change-instruction:
    post:
      operationId: change-instruction
      summary: Change line 11 (dispatcher)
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
              $ref: '#/components/schemas/NewText'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/change-locomotive:
    post:
      operationId: change-locomotive
      summary: Change the locomotive (dispatcher)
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
              $ref: '#/components/schemas/NewLocomotive'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/clear-occupant:
    post:
      operationId: clear-occupant
      summary: Record an occupant clear (holder)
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
              $ref: '#/components/schemas/Clearing'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/deliver:
    post:
      operationId: deliver
      summary: Deliver (block operator)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/enter-from-paper:
    post:
      operationId: enter-from-paper
      summary: Enter from paper (dispatcher)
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
              $ref: '#/components/schemas/FromPaper'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/extend:
    post:
      operationId: extend
      summary: Extend the time (dispatcher)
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
              $ref: '#/components/schemas/MoreTime'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/form.pdf:
    get:
      operationId: print-form
      summary: Print an authority's form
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
            application/pdf:
              schema:
                type: string
                format: binary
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/make-inactive:
    post:
      operationId: make-inactive
      summary: Take the Stop Signs down (holder)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/pass-pilot-flag:
    post:
      operationId: pass-pilot-flag
      summary: Pilot flag (dispatcher)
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
              $ref: '#/components/schemas/PilotFlag'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/permit-switches:
    post:
      operationId: permit-switches
      summary: Free the switches (holder)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/report-by:
    post:
      operationId: report-by
      summary: Report by (holder)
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
              $ref: '#/components/schemas/ByAPlace'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/report-contact:
    post:
      operationId: report-contact
      summary: Report contact (holder)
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
              $ref: '#/components/schemas/Contact'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/report-occupying:
    post:
      operationId: report-occupying
      summary: Report going on the track (holder)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/report-set-up:
    post:
      operationId: report-set-up
      summary: Report set up (holder)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/report-unused:
    post:
      operationId: report-unused
      summary: Give it back unused (holder)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/suspend:
    post:
      operationId: suspend
      summary: Suspend the work (holder)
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
              $ref: '#/components/schemas/Suspension'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/tender-off:
    post:
      operationId: tender-off
      summary: Switch tender off (dispatcher)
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
              $ref: '#/components/schemas/Post'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/tender-on:
    post:
      operationId: tender-on
      summary: Switch tender on (dispatcher)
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
              $ref: '#/components/schemas/TenderAtPost'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/authorities/{authority}/transfer:
    post:
      operationId: transfer
      summary: Transfer (dispatcher)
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
              $ref: '#/components/schemas/NewHolder'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/bars:
    get:
      operationId: list-bars
      summary: List the bars that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - bars
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BarList'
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
      operationId: set-bar
      summary: Bar a method
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - bars
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewBar'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bar'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/bars/{id}/lift:
    post:
      operationId: lift-bar
      summary: Lift (bar)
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
      - bars
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Reason'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bar'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/board:
    get:
      operationId: read-board
      summary: Read all that is open on a line, or was
      parameters:
      - in: query
        name: at
        schema:
          format: date-time
          type: string
        description: A past instant, at which the board is rebuilt from the journal.
          Not for field staff.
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
  /api/v1/briefings:
    get:
      operationId: list-briefings
      summary: List what each train owes, the most urgent first
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      - in: query
        name: train
        schema:
          maxLength: 40
          minLength: 1
          type: string
        description: Only this train's, even if it owes nothing or is not on the line
          yet.
      tags:
      - briefings
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrainBriefingList'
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
      operationId: tell-train
      summary: Take a train's repeats, and read what it still owes
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - briefings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TrainRepeats'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrainBriefing'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/broadcasts:
    post:
      operationId: broadcast
      summary: Announce again
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - broadcasts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Broadcast'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Announcement'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/bulletins:
    get:
      operationId: list-bulletins
      summary: List the bulletins that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - bulletins
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BulletinList'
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
      operationId: publish-bulletin
      summary: Publish a bulletin order
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - bulletins
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewBulletin'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bulletin'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/bulletins/{id}/cancel:
    post:
      operationId: cancel-bulletin
      summary: Cancel (bulletin)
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
      - bulletins
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Reason'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bulletin'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/bulletins/{id}/plan:
    post:
      operationId: plan-work
      summary: Plan work (bulletin)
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
      - bulletins
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Plan'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bulletin'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/bulletins/{id}/request:
    post:
      operationId: request-planned
      summary: Request work that a bulletin order lists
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
      - bulletins
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FromPlan'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/bundle.zip:
    get:
      operationId: read-bundle
      summary: Export an incident bundle
      parameters:
      - in: query
        name: from
        schema:
          format: date
          type: string
        description: The first local day.
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      - in: query
        name: to
        schema:
          format: date
          type: string
        description: The last local day, which is included.
      tags:
      - bundle.zip
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: It is too long for one request, and is being made as a job.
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
  /api/v1/challenges:
    get:
      operationId: list-challenges
      summary: List the challenges that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - challenges
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChallengeList'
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
      operationId: challenge
      summary: Good-faith challenge
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - challenges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewChallenge'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Challenge'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/challenges/{id}/escalate:
    post:
      operationId: escalate-challenge
      summary: Take higher (challenge)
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
      - challenges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Finding'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Challenge'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/challenges/{id}/resolve:
    post:
      operationId: resolve-challenge
      summary: Resolve (challenge)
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
      - challenges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Resolution'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Challenge'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/corrections:
    post:
      operationId: correct
      summary: Correct an entry
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - corrections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCorrection'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Correction'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
  /api/v1/desks/{desk}/hand-over:
    post:
      operationId: hand-over
      summary: Make the transfer record for a relief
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
              $ref: '#/components/schemas/Relief'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Handover'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/desks/{desk}/outstanding.pdf:
    get:
      operationId: print-outstanding
      summary: Print all that is outstanding on a desk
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
            application/pdf:
              schema:
                type: string
                format: binary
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
  /api/v1/desks/{desk}/reassign:
    post:
      operationId: reassign
      summary: Hand over an abandoned desk, as a supervisor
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
              $ref: '#/components/schemas/Reassignment'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Handover'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/emergency-stops:
    get:
      operationId: list-emergency-stops
      summary: List the emergency stops that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - emergency-stops
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EmergencyStopList'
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
      operationId: stop-line
      summary: Emergency stop
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - emergency-stops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Emergency'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EmergencyStop'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/emergency-stops/{id}/lift:
    post:
      operationId: lift-stop
      summary: Lift (emergency stop)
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
      - emergency-stops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Reason'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EmergencyStop'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
  /api/v1/figures:
    get:
      operationId: list-figures
      summary: List the figures that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - figures
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FiguresList'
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
      operationId: set-figures
      summary: Set the line's figures
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - figures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewFigures'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Figures'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/handovers:
    get:
      operationId: list-handovers
      summary: List the handovers that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - handovers
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HandoverList'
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
      operationId: hand-over-block-station
      summary: Hand over a block station
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - handovers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BlockStationRelief'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Handover'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/handovers/{id}/accept:
    post:
      operationId: accept-handover
      summary: Sign for a handover, item by item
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
      - handovers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Acceptance'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Handover'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/handovers/{id}/call-off:
    post:
      operationId: call-off-handover
      summary: Call off (handover)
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
      - handovers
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
                $ref: '#/components/schemas/Handover'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/handovers/{id}/record.pdf:
    get:
      operationId: print-handover
      summary: Print a handover record
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - handovers
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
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
  /api/v1/jobs/{job}:
    get:
      operationId: read-job
      summary: Read how far a job has got
      parameters:
      - in: path
        name: job
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - jobs
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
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
  /api/v1/jobs/{job}/file:
    get:
      operationId: read-job-file
      summary: Fetch what a job made
      parameters:
      - in: path
        name: job
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - jobs
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
            application/zip:
              schema:
                type: string
                format: binary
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
  /api/v1/lines/{code}/forms:
    get:
      operationId: read-forms
      summary: Read the fields of a line's forms and steps, and who works on it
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
                $ref: '#/components/schemas/LineForms'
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
  /api/v1/lines/{code}/sign-plan:
    get:
      operationId: read-sign-plan
      summary: Read where the signs stand for a work area
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: query
        name: from
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      - in: query
        name: kind
        schema:
          maxLength: 120
          minLength: 1
          type: string
        description: The kind of item, where the book has a plan for each.
      - in: query
        name: to
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      - in: query
        name: track
        schema:
          maxLength: 120
          minLength: 1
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
                $ref: '#/components/schemas/SignPlan'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/movements/{id}/cut-back:
    post:
      operationId: cut-back-movement
      summary: Cut back (movement)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/movements/{id}/hold:
    post:
      operationId: hold-movement
      summary: Hold (movement)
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
              $ref: '#/components/schemas/Standing'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/movements/{id}/lift-hold:
    post:
      operationId: lift-hold
      summary: Lift the hold (movement)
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/presences:
    get:
      operationId: list-presences
      summary: List the presences that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - presences
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PresenceList'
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
      operationId: log-presence
      summary: Log people on the track
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - presences
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewPresence'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Presence'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/presences/{id}/broadcast:
    post:
      operationId: broadcast-alert
      summary: Broadcast (presence)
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
      - presences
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
                $ref: '#/components/schemas/Presence'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/presences/{id}/clear:
    post:
      operationId: clear-presence
      summary: Clear (presence)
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
      - presences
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
                $ref: '#/components/schemas/Presence'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/proposals:
    get:
      operationId: list-proposals
      summary: List the proposals that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - proposals
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposalList'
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
  /api/v1/proposals/{id}/countersign:
    post:
      operationId: countersign
      summary: Countersign (proposal)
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
      - proposals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Countersignature'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/proposals/{id}/decline:
    post:
      operationId: decline
      summary: Decline (proposal)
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
      - proposals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Reason'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/reliefs:
    post:
      operationId: relieve
      summary: Start the relief of one QPE by another
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - reliefs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/QpeRelief'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/reports/{name}.{extension}:
    get:
      operationId: read-report
      summary: Export a report
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          enum:
          - csv
          - pdf
          - xlsx
        required: true
      - in: query
        name: form
        schema:
          maxLength: 120
          minLength: 1
          type: string
      - in: query
        name: from
        schema:
          format: date
          type: string
        description: The first local day.
      - in: query
        name: kind
        schema:
          enum:
          - refused step
          - wrong repeat
          - overrun
          - late announcement
          - train untold
          - intrusion
          - lost protection
          - override
          - missing briefing
          - challenge
          - late entry
          - correction
          type: string
        description: For exceptions.
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      - in: path
        name: name
        schema:
          type: string
          enum:
          - announcements
          - authorities
          - blocks
          - exceptions
          - foul-time
          - handovers
          - qualifications
          - train-sheet
        required: true
      - in: query
        name: person
        schema:
          maxLength: 120
          minLength: 1
          type: string
        description: An employee's id.
      - in: query
        name: rule
        schema:
          maxLength: 120
          minLength: 1
          type: string
        description: 'For exceptions: the citation, or the kind of one that has none.'
      - in: query
        name: to
        schema:
          format: date
          type: string
        description: The last local day, which is included.
      - in: query
        name: wait
        schema:
          enum:
          - under 2 min
          - 2 to 5 min
          - 5 to 10 min
          - 10 to 20 min
          - 20 to 60 min
          - an hour or more
          type: string
        description: 'For authorities: how long it took from request to effect.'
      tags:
      - reports
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: It is too long for one request, and is being made as a job.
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
  /api/v1/tokens:
    post:
      operationId: sign-in
      summary: Sign in, and get a token for this device
      tags:
      - tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Credentials'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      - {}
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeviceToken'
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
  /api/v1/tokens/revoke:
    post:
      operationId: sign-out
      summary: Revoke the token with which this is called
      tags:
      - tokens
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
                $ref: '#/components/schemas/Revoked'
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
  /api/v1/train-bulletins:
    get:
      operationId: list-train-bulletins
      summary: List the train bulletins that stand
      parameters:
      - in: query
        name: line
        schema:
          maxLength: 120
          minLength: 1
          type: string
        required: true
      tags:
      - train-bulletins
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrainBulletinList'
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
      operationId: send-train-bulletin
      summary: Send a train's bulletin
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - train-bulletins
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewTrainBulletin'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrainBulletin'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/train-bulletins/{id}/end:
    post:
      operationId: end-train-bulletin
      summary: End (train bulletin)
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
      - train-bulletins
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
                $ref: '#/components/schemas/TrainBulletin'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/train-bulletins/{id}/release:
    post:
      operationId: release-train-bulletin
      summary: Give the OK (train bulletin)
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
      - train-bulletins
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BulletinRepeat'
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrainBulletin'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/unusual-events:
    post:
      operationId: record-unusual-event
      summary: Record an unusual event
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - unusual-events
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UnusualEvent'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetNote'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
  /api/v1/weather:
    post:
      operationId: record-weather
      summary: Record the weather
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
          minLength: 1
          maxLength: 200
        description: Makes a retry safe.
      tags:
      - weather
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Weather'
        required: true
      security:
      - bearerToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetNote'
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
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: A trainee's action, waiting for the dispatcher's countersignature.
components:
  schemas:
    Acceptance:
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
        notes:
          anyOf:
          - maxLength: 1000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The relief's own, kept with the record.
          title: Notes
      title: Acceptance
      type: object
    Admitting:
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
        employee:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The employee in charge of another group.
          title: Employee
        train:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: Train
        equipment:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: A track car or other on-track equipment.
          title: Equipment
        purpose:
          anyOf:
          - maxLength: 1000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: Purpose
        mph:
          anyOf:
          - maximum: 250
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Left out, a movement runs at restricted speed.
          title: Mph
        working:
          default: false
          description: The gang's own machine or work train, at restricted speed under
            the holder. For any other, people stay clear.
          title: Working
          type: boolean
      required:
      - track
      - from
      - to
      title: Admitting
      type: object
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
    AgainstCurrent:
      additionalProperties: false
      properties:
        kind:
          const: against_current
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      title: AgainstCurrent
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
      - untold
      - overdue
      - escalated
      - release_code_locked
      - challenge
      - announcement_due
      - expiring
      - reminder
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
    Announcement:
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
        authority:
          description: The one that it speaks of, or that left the condition which
            it speaks of.
          title: Authority
          type: integer
        condition:
          anyOf:
          - type: integer
          - type: 'null'
          title: Condition
        occasion:
          title: Occasion
          type: string
        text:
          title: Text
          type: string
        broadcast:
          title: Broadcast
          type: boolean
        say:
          additionalProperties:
            type: string
          title: Say
          type: object
        owed_by:
          items:
            type: string
          title: Owed By
          type: array
        repeated_by:
          items:
            type: string
          title: Repeated By
          type: array
      required:
      - id
      - line
      - opened_at
      - ended_at
      - authority
      - condition
      - occasion
      - text
      - broadcast
      - say
      - owed_by
      - repeated_by
      title: Announcement
      type: object
    AnnouncementList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Announcement'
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
      title: AnnouncementList
      type: object
    Answer:
      enum:
      - not_protected
      - overdue
      - stay_clear
      - protected
      - proceed
      title: Answer
      type: string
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
        limits:
          title: Limits
          type: string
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
        ends_at_spoken:
          anyOf:
          - type: string
          - type: 'null'
          title: Ends At Spoken
        entered_late_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          description: When it was entered, if it was given on paper. Its other times
            are then the paper's.
          title: Entered Late At
        overdue:
          title: Overdue
          type: boolean
        verdict:
          $ref: '#/components/schemas/Answer'
          description: The one answer for the reader. Only `protected` means “work
            here now”, and only `proceed` means “move”.
        why:
          anyOf:
          - type: string
          - type: 'null'
          description: The first reason for any other verdict.
          title: Why
        protected:
          description: Whether it is proved that nothing else can reach `protected_limits`.
            See `stay_clear` too.
          title: Protected
          type: boolean
        protected_limits:
          anyOf:
          - type: string
          - type: 'null'
          description: Where. It may be less than `limits`, as for somebody admitted
            to a part, or once the holder has reported by.
          title: Protected Limits
        protected_spans:
          description: '`protected_limits`, for a program.'
          items:
            $ref: '#/components/schemas/ProtectedSpan'
          title: Protected Spans
          type: array
        guards:
          description: Each way in, and what holds it.
          items:
            $ref: '#/components/schemas/Guard'
          title: Guards
          type: array
        dangers:
          description: A train inside the limits or sent through them, or protection
            that has been lost.
          items:
            type: string
          title: Dangers
          type: array
        announcement_due_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Announcement Due At
        occupants:
          items:
            $ref: '#/components/schemas/Occupant'
          title: Occupants
          type: array
        briefing:
          anyOf:
          - $ref: '#/components/schemas/Briefing'
          - type: 'null'
        stay_clear:
          description: Why the crew must keep off the track although it is held.
          items:
            type: string
          title: Stay Clear
          type: array
        nearby:
          description: Other work, restrictions and outages alongside, of which the
            holder is to be told.
          items:
            type: string
          title: Nearby
          type: array
        pending_change:
          anyOf:
          - type: string
          - type: 'null'
          title: Pending Change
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
      - limits
      - text
      - replaces
      - parent
      - superseded
      - requested_at
      - issued_at
      - effective_at
      - ends_at
      - ended_at
      - ends_at_spoken
      - entered_late_at
      - overdue
      - verdict
      - why
      - protected
      - protected_limits
      - protected_spans
      - guards
      - dangers
      - announcement_due_at
      - occupants
      - briefing
      - stay_clear
      - nearby
      - pending_change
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
            anyOf:
            - $ref: '#/components/schemas/Occupy'
            - $ref: '#/components/schemas/Warrant'
            - $ref: '#/components/schemas/Ec1OutOfService'
            - $ref: '#/components/schemas/Ec1Speed'
            - $ref: '#/components/schemas/CrossingFailure'
            - $ref: '#/components/schemas/DoNotMove'
            - $ref: '#/components/schemas/LineEleven'
            - $ref: '#/components/schemas/WorkingLimitsTerms'
            - $ref: '#/components/schemas/SunRailPassStopSignal'
            - $ref: '#/components/schemas/SunRailReverseMove'
            - $ref: '#/components/schemas/SunRailEnterNonSignaled'
            - $ref: '#/components/schemas/SunRailClearBlock'
            - $ref: '#/components/schemas/SunRailAssist'
            - $ref: '#/components/schemas/LocalControlTerms'
            - $ref: '#/components/schemas/BlueSignalTerms'
            - $ref: '#/components/schemas/MovingInspection'
            - $ref: '#/components/schemas/OneTrack'
            - $ref: '#/components/schemas/TwoTrack'
            - $ref: '#/components/schemas/SingleTrack'
            - $ref: '#/components/schemas/SingleTrackEmergency'
            - $ref: '#/components/schemas/LineCar'
            - $ref: '#/components/schemas/TotalShutdown'
            - $ref: '#/components/schemas/Piggyback'
            - $ref: '#/components/schemas/SlowZone'
            - $ref: '#/components/schemas/PassRedSignal'
            - $ref: '#/components/schemas/BackUp'
            - $ref: '#/components/schemas/EnterUnsignaledTrack'
            - $ref: '#/components/schemas/ClevelandAbsoluteBlock'
            - $ref: '#/components/schemas/FormLSpeed'
            - $ref: '#/components/schemas/Operate'
            - $ref: '#/components/schemas/AgainstCurrent'
            - $ref: '#/components/schemas/RightOver'
            - $ref: '#/components/schemas/LineOneB'
            - $ref: '#/components/schemas/FormLPassStopSignal'
            - $ref: '#/components/schemas/FormLOutOfService'
            - $ref: '#/components/schemas/FormLInstruction'
            - $ref: '#/components/schemas/LirrFoulTimeTerms'
            - $ref: '#/components/schemas/LirrReverseMove'
            - $ref: '#/components/schemas/LirrEnterNonSignaled'
            - $ref: '#/components/schemas/LirrAbsoluteBlock'
            - $ref: '#/components/schemas/SeptaFoulTimeTerms'
            - $ref: '#/components/schemas/LineOne'
            - $ref: '#/components/schemas/LineTwo'
            - $ref: '#/components/schemas/LineThree'
            - $ref: '#/components/schemas/LineFour'
            - $ref: '#/components/schemas/LineFive'
            - $ref: '#/components/schemas/LineSix'
            - $ref: '#/components/schemas/LineSeven'
            - $ref: '#/components/schemas/LineEight'
            - $ref: '#/components/schemas/LineNine'
            - $ref: '#/components/schemas/LocationControlTerms'
            - $ref: '#/components/schemas/SeptaPassStopSignal'
            - $ref: '#/components/schemas/SeptaReverseMove'
            - $ref: '#/components/schemas/SeptaEnterNonSignaled'
            - $ref: '#/components/schemas/SeptaAbsoluteBlock'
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
          description: The reason, where a rule gives way only in an emergency.
          title: Emergency
        all_operators:
          default: false
          description: Address it to all operators of the line. The addressees copy
            it first.
          title: All Operators
          type: boolean
        electronic:
          default: false
          description: Delivered in writing, and verified by its number, date and
            limits.
          title: Electronic
          type: boolean
        with_adjacent:
          default: false
          description: Add the protection that the tracks alongside need.
          title: With Adjacent
          type: boolean
      required:
      - line
      - form
      - addressees
      - items
      title: AuthorityRequest
      type: object
    BackUp:
      additionalProperties: false
      properties:
        kind:
          const: reverse_move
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      title: BackUp
      type: object
    Bar:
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
        method:
          $ref: '#/components/schemas/Method'
        work:
          items:
            $ref: '#/components/schemas/Work'
          title: Work
          type: array
        label:
          title: Label
          type: string
      required:
      - id
      - line
      - opened_at
      - ended_at
      - method
      - work
      - label
      title: Bar
      type: object
    BarList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Bar'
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
      title: BarList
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
      - switch_block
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
    BlockStationRelief:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        to:
          maxLength: 120
          minLength: 1
          title: To
          type: string
        notes:
          anyOf:
          - maxLength: 1000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Whatever else the relief should know. It is read and ticked
            with the rest.
          title: Notes
        outgoing:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Whose station it is, when the dispatcher makes the record for
            an operator who cannot.
          title: Outgoing
      required:
      - line
      - to
      title: BlockStationRelief
      type: object
    BlueSignalTerms:
      additionalProperties: false
      description: The equipment being worked on stands in the limits, and is named
        as taken over.
      properties:
        kind:
          const: blue_signal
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
      required:
      - kind
      - track
      - from
      - to
      title: BlueSignalTerms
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
    Briefed:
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
        workers:
          default: []
          description: Each must then acknowledge it. Leave empty if working alone.
          items:
            maxLength: 120
            minLength: 1
            type: string
          maxItems: 100
          title: Workers
          type: array
        others:
          default: []
          description: People with no employee id, who have signed the sheet.
          items:
            maxLength: 120
            minLength: 1
            type: string
          maxItems: 100
          title: Others
          type: array
      title: Briefed
      type: object
    Briefing:
      properties:
        at:
          format: date-time
          title: At
          type: string
        topics:
          items:
            type: string
          title: Topics
          type: array
        workers:
          items:
            $ref: '#/components/schemas/Person'
          title: Workers
          type: array
        waiting_for:
          items:
            type: string
          title: Waiting For
          type: array
        others:
          items:
            type: string
          title: Others
          type: array
      required:
      - at
      - topics
      - workers
      - waiting_for
      - others
      title: Briefing
      type: object
    Broadcast:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        authorities:
          description: Each one that was read out.
          items:
            maximum: 4611686018427387904
            minimum: 1
            type: integer
          maxItems: 100
          minItems: 1
          title: Authorities
          type: array
      required:
      - line
      - authorities
      title: Broadcast
      type: object
    Bulletin:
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
        number:
          title: Number
          type: string
        supplemental:
          title: Supplemental
          type: boolean
        text:
          title: Text
          type: string
        planned:
          items:
            $ref: '#/components/schemas/PlannedWork'
          title: Planned
          type: array
      required:
      - id
      - line
      - opened_at
      - ended_at
      - number
      - supplemental
      - text
      - planned
      title: Bulletin
      type: object
    BulletinList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Bulletin'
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
      title: BulletinList
      type: object
    BulletinRepeat:
      additionalProperties: false
      properties:
        say:
          additionalProperties:
            maxLength: 2000
            type: string
          maxProperties: 400
          propertyNames:
            maxLength: 120
            minLength: 1
          title: Say
          type: object
      title: BulletinRepeat
      type: object
    ByAPlace:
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
        item:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Its place on the form, from 1. Not needed where only one fits.
          title: Item
        at:
          maxLength: 120
          minLength: 1
          title: At
          type: string
        toward:
          anyOf:
          - $ref: '#/components/schemas/Direction'
          - type: 'null'
          default: null
          description: 'For an authority in both directions: the side of that place
            on which the holder now is.'
        switches:
          items:
            $ref: '#/components/schemas/SwitchReport'
          maxItems: 200
          title: Switches
          type: array
      required:
      - at
      title: ByAPlace
      type: object
    Challenge:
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
        authority:
          anyOf:
          - type: integer
          - type: 'null'
          title: Authority
        challenger:
          title: Challenger
          type: string
        concern:
          title: Concern
          type: string
        level:
          title: Level
          type: integer
        findings:
          items:
            type: string
          title: Findings
          type: array
        outcome:
          anyOf:
          - type: string
          - type: 'null'
          title: Outcome
      required:
      - id
      - line
      - opened_at
      - ended_at
      - authority
      - challenger
      - concern
      - level
      - findings
      - outcome
      title: Challenge
      type: object
    ChallengeList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Challenge'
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
      title: ChallengeList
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
    Clearing:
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
        occupant:
          maximum: 4611686018427387904
          minimum: 1
          title: Occupant
          type: integer
        never_came:
          default: false
          description: The admission is withdrawn. Otherwise a train is taken to have
            gone through the limits, and out.
          title: Never Came
          type: boolean
      required:
      - occupant
      title: Clearing
      type: object
    ClevelandAbsoluteBlock:
      additionalProperties: false
      properties:
        kind:
          const: absolute_block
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        cause:
          enum:
          - train_control_failed
          - not_equipped
          - may_not_shunt
          title: Cause
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      - cause
      title: ClevelandAbsoluteBlock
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
    Colleague:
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
        is_block_operator:
          title: Is Block Operator
          type: boolean
      required:
      - id
      - name
      - title
      - is_block_operator
      title: Colleague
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
      - out_of_service
      - evacuation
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
    Contact:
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
        details:
          maxLength: 1000
          minLength: 1
          title: Details
          type: string
      required:
      - details
      title: Contact
      type: object
    Correction:
      properties:
        id:
          title: Id
          type: integer
        entry:
          title: Entry
          type: integer
        text:
          title: Text
          type: string
      required:
      - id
      - entry
      - text
      title: Correction
      type: object
    Countersignature:
      additionalProperties: false
      properties: {}
      title: Countersignature
      type: object
    Credentials:
      additionalProperties: false
      properties:
        employee:
          maxLength: 120
          minLength: 1
          title: Employee
          type: string
        password:
          maxLength: 1000
          minLength: 1
          pattern: ^[^\x00]*$
          title: Password
          type: string
        code:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: From the person's authenticator.
          title: Code
        label:
          default: A device
          maxLength: 120
          minLength: 1
          title: Label
          type: string
      required:
      - employee
      - password
      title: Credentials
      type: object
    CrossingFailure:
      additionalProperties: false
      properties:
        kind:
          const: crossing_out
          title: Kind
          type: string
        at:
          maxLength: 120
          minLength: 1
          title: At
          type: string
        failure:
          default: activation_failure
          enum:
          - activation_failure
          - false_activation
          - partial_activation
          title: Failure
          type: string
        dot_number:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: Dot Number
      required:
      - kind
      - at
      title: CrossingFailure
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
    DeviceToken:
      properties:
        token:
          title: Token
          type: string
      required:
      - token
      title: DeviceToken
      type: object
    Direction:
      enum:
      - north
      - south
      - east
      - west
      title: Direction
      type: string
    DoNotMove:
      additionalProperties: false
      description: The train is held on the desk first, and the hold cannot be lifted
        while this is open.
      properties:
        kind:
          const: do_not_move
          title: Kind
          type: string
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
      required:
      - kind
      - train
      title: DoNotMove
      type: object
    Ec1OutOfService:
      additionalProperties: false
      properties:
        kind:
          const: out_of_service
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
      required:
      - kind
      - track
      - from
      - to
      title: Ec1OutOfService
      type: object
    Ec1Speed:
      additionalProperties: false
      properties:
        kind:
          const: speed_restriction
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
        mph:
          maximum: 250
          minimum: 1
          title: Mph
          type: integer
        signs_up:
          default: false
          description: Speed signs are in place.
          title: Signs Up
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      - mph
      title: Ec1Speed
      type: object
    Emergency:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        reason:
          maxLength: 1000
          minLength: 1
          title: Reason
          type: string
      required:
      - line
      - reason
      title: Emergency
      type: object
    EmergencyStop:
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
        reason:
          title: Reason
          type: string
      required:
      - id
      - line
      - opened_at
      - ended_at
      - reason
      title: EmergencyStop
      type: object
    EmergencyStopList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/EmergencyStop'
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
      title: EmergencyStopList
      type: object
    EnterUnsignaledTrack:
      additionalProperties: false
      properties:
        kind:
          const: enter_non_signaled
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        behind:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The train or track car ahead.
          title: Behind
      required:
      - kind
      - track
      - from
      - to
      - train
      title: EnterUnsignaledTrack
      type: object
    Field:
      properties:
        name:
          title: Name
          type: string
        label:
          title: Label
          type: string
        type:
          description: text, number, checkbox, select, datetime-local, group, place,
            employee or train.
          title: Type
          type: string
        required:
          title: Required
          type: boolean
        many:
          title: Many
          type: boolean
        help:
          title: Help
          type: string
        choices:
          items:
            maxItems: 2
            minItems: 2
            prefixItems:
            - type: string
            - type: string
            type: array
          title: Choices
          type: array
        fields:
          items:
            $ref: '#/components/schemas/Field'
          title: Fields
          type: array
      required:
      - name
      - label
      - type
      - required
      - many
      - help
      - choices
      - fields
      title: Field
      type: object
    Figures:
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
        figures:
          additionalProperties: true
          description: Those that differ from the book's.
          title: Figures
          type: object
      required:
      - id
      - line
      - opened_at
      - ended_at
      - figures
      title: Figures
      type: object
    FiguresList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Figures'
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
      title: FiguresList
      type: object
    Finding:
      additionalProperties: false
      properties:
        finding:
          maxLength: 1000
          minLength: 1
          title: Finding
          type: string
        by:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Who reviewed it, if not the person entering this.
          title: By
      required:
      - finding
      title: Finding
      type: object
    FormLInstruction:
      additionalProperties: false
      properties:
        kind:
          const: instruction
          title: Kind
          type: string
        text:
          maxLength: 1000
          minLength: 1
          title: Text
          type: string
      required:
      - kind
      - text
      title: FormLInstruction
      type: object
    FormLOutOfService:
      additionalProperties: false
      properties:
        kind:
          const: out_of_service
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
      required:
      - kind
      - track
      - from
      - to
      title: FormLOutOfService
      type: object
    FormLPassStopSignal:
      additionalProperties: false
      properties:
        kind:
          const: pass_stop_signal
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        behind:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The train or track car ahead.
          title: Behind
      required:
      - kind
      - track
      - from
      - to
      - train
      title: FormLPassStopSignal
      type: object
    FormLSpeed:
      additionalProperties: false
      properties:
        kind:
          const: speed_restriction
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
        mph:
          maximum: 250
          minimum: 1
          title: Mph
          type: integer
        signs_up:
          default: false
          description: Speed signs are in place.
          title: Signs Up
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      - mph
      title: FormLSpeed
      type: object
    FormOfBook:
      properties:
        name:
          title: Name
          type: string
        title:
          title: Title
          type: string
        is_relayed:
          title: Is Relayed
          type: boolean
        kinds:
          items:
            $ref: '#/components/schemas/ItemKind'
          title: Kinds
          type: array
      required:
      - name
      - title
      - is_relayed
      - kinds
      title: FormOfBook
      type: object
    FromPaper:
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
        number:
          description: As it is written on the paper.
          maxLength: 30
          minLength: 1
          title: Number
          type: string
        issued_at:
          format: date-time
          title: Issued At
          type: string
        effective_at:
          format: date-time
          title: Effective At
          type: string
        released_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          default: null
          description: Left out if it is still in force.
          title: Released At
        given_by:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The dispatcher who gave it, if that was somebody else.
          title: Given By
        overlap_is_real:
          default: false
          description: The paper does give track that another holds. Enter it, and
            raise the alarm.
          title: Overlap Is Real
          type: boolean
      required:
      - reason
      - number
      - issued_at
      - effective_at
      title: FromPaper
      type: object
    FromPlan:
      additionalProperties: false
      properties:
        work:
          description: Its place in the bulletin's list, from 1.
          maximum: 4611686018427387904
          minimum: 1
          title: Work
          type: integer
        holder:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: If not the person for whom it was planned.
          title: Holder
      required:
      - work
      title: FromPlan
      type: object
    Guard:
      properties:
        way_in:
          title: Way In
          type: string
        held_by:
          anyOf:
          - type: string
          - type: 'null'
          description: Null where nothing holds it.
          title: Held By
      required:
      - way_in
      - held_by
      title: Guard
      type: object
    Handover:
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
        post:
          title: Post
          type: string
        outgoing:
          title: Outgoing
          type: string
        relief:
          title: Relief
          type: string
        accepted:
          title: Accepted
          type: boolean
        relief_notes:
          title: Relief Notes
          type: string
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
      required:
      - id
      - line
      - opened_at
      - ended_at
      - post
      - outgoing
      - relief
      - accepted
      - relief_notes
      - confirm
      - facts
      title: Handover
      type: object
    HandoverList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Handover'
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
      title: HandoverList
      type: object
    ItemKind:
      properties:
        kind:
          title: Kind
          type: string
        title:
          title: Title
          type: string
        fields:
          items:
            $ref: '#/components/schemas/Field'
          title: Fields
          type: array
      required:
      - kind
      - title
      - fields
      title: ItemKind
      type: object
    Job:
      properties:
        id:
          format: uuid
          title: Id
          type: string
        state:
          enum:
          - waiting
          - running
          - ready
          - failed
          title: State
          type: string
        percent:
          title: Percent
          type: integer
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
        url:
          description: Where to ask again.
          title: Url
          type: string
        file:
          anyOf:
          - type: string
          - type: 'null'
          description: Where the file is, once it is ready. It is kept for a day.
          title: File
      required:
      - id
      - state
      - percent
      - failure
      - url
      - file
      title: Job
      type: object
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
        surveyed:
          description: False until an administrator confirms a drafted line's tracks,
            speeds and mileposts.
          title: Surveyed
          type: boolean
        retired:
          title: Retired
          type: boolean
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
        figures:
          additionalProperties: true
          title: Figures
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
        equations:
          items:
            $ref: '#/components/schemas/MilepostEquation'
          title: Equations
          type: array
      required:
      - code
      - name
      - rulebook
      - time_zone
      - desk
      - surveyed
      - retired
      - increasing_direction
      - milepost_prefix
      - forms
      - figures
      - tracks
      - locations
      - equations
      title: Line
      type: object
    LineCar:
      additionalProperties: false
      properties:
        kind:
          const: line_car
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        minutes:
          anyOf:
          - maximum: 1439
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Minutes
        power_off:
          default: false
          title: Power Off
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      title: LineCar
      type: object
    LineEight:
      additionalProperties: false
      properties:
        kind:
          const: crossing_out
          title: Kind
          type: string
        at:
          maxLength: 120
          minLength: 1
          title: At
          type: string
      required:
      - kind
      - at
      title: LineEight
      type: object
    LineEleven:
      additionalProperties: false
      properties:
        kind:
          const: instruction
          title: Kind
          type: string
        text:
          maxLength: 1000
          minLength: 1
          title: Text
          type: string
      required:
      - kind
      - text
      title: LineEleven
      type: object
    LineFive:
      additionalProperties: false
      properties:
        kind:
          const: non_signaled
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
        single_track:
          default: false
          title: Single Track
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      title: LineFive
      type: object
    LineForms:
      properties:
        forms:
          items:
            $ref: '#/components/schemas/FormOfBook'
          title: Forms
          type: array
        steps:
          additionalProperties:
            items:
              $ref: '#/components/schemas/Field'
            type: array
          description: For each field step, what it asks beyond `say`, `confirm` and
            the state of the track.
          title: Steps
          type: object
        presence:
          items:
            $ref: '#/components/schemas/Field'
          title: Presence
          type: array
        challenge:
          items:
            $ref: '#/components/schemas/Field'
          title: Challenge
          type: array
        people:
          items:
            $ref: '#/components/schemas/Colleague'
          title: People
          type: array
      required:
      - forms
      - steps
      - presence
      - challenge
      - people
      title: LineForms
      type: object
    LineFour:
      additionalProperties: false
      properties:
        kind:
          const: work_zone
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        adjacent:
          default: false
          description: It only protects work on the track beside it.
          title: Adjacent
          type: boolean
        work_from:
          maxLength: 120
          minLength: 1
          title: Work From
          type: string
        work_to:
          maxLength: 120
          minLength: 1
          title: Work To
          type: string
        switches_by_dispatcher:
          default: false
          description: The dispatcher blocks the switches that lead in. Otherwise
            signs protect them.
          title: Switches By Dispatcher
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      - work_from
      - work_to
      title: LineFour
      type: object
    LineNine:
      additionalProperties: false
      properties:
        kind:
          const: instruction
          title: Kind
          type: string
        text:
          maxLength: 1000
          minLength: 1
          title: Text
          type: string
      required:
      - kind
      - text
      title: LineNine
      type: object
    LineOne:
      additionalProperties: false
      properties:
        kind:
          const: speed_restriction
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
        mph:
          maximum: 250
          minimum: 1
          title: Mph
          type: integer
        signs_up:
          default: false
          description: Speed signs are in place.
          title: Signs Up
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      - mph
      title: LineOne
      type: object
    LineOneB:
      additionalProperties: false
      properties:
        kind:
          const: assist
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        standing_train:
          description: It must be confirmed stopped, and held.
          maxLength: 40
          minLength: 1
          title: Standing Train
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      - standing_train
      title: LineOneB
      type: object
    LineSeven:
      additionalProperties: false
      properties:
        kind:
          const: train_control_out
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
      required:
      - kind
      - track
      - from
      - to
      title: LineSeven
      type: object
    LineSix:
      additionalProperties: false
      properties:
        kind:
          const: temporary_block_station
          title: Kind
          type: string
        at:
          maxLength: 120
          minLength: 1
          title: At
          type: string
      required:
      - kind
      - at
      title: LineSix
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
        surveyed:
          description: False until an administrator confirms a drafted line's tracks,
            speeds and mileposts.
          title: Surveyed
          type: boolean
        retired:
          title: Retired
          type: boolean
      required:
      - code
      - name
      - rulebook
      - time_zone
      - desk
      - surveyed
      - retired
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
    LineThree:
      additionalProperties: false
      properties:
        kind:
          const: out_of_service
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        adjacent:
          default: false
          description: It only protects work on the track beside it.
          title: Adjacent
          type: boolean
        barricades:
          anyOf:
          - maxLength: 1000
            minLength: 1
            type: string
          - type: boolean
          - type: 'null'
          default: null
          description: Where they stand, in feet from a fixed place.
          title: Barricades
        unattended:
          default: false
          description: Nobody will be in the track area.
          title: Unattended
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      title: LineThree
      type: object
    LineTwo:
      additionalProperties: false
      properties:
        kind:
          const: operate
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
        equipment:
          description: Such as TC 123.
          maxLength: 40
          minLength: 1
          title: Equipment
          type: string
        plus:
          default: 0
          description: Further pieces on the same authority.
          maximum: 50
          minimum: 0
          title: Plus
          type: integer
        both_directions:
          default: false
          title: Both Directions
          type: boolean
        behind:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The train or track car ahead.
          title: Behind
        line_clear:
          default: false
          description: No protection can be given, and the line is clear of all other
            movements.
          title: Line Clear
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      - equipment
      title: LineTwo
      type: object
    LirrAbsoluteBlock:
      additionalProperties: false
      properties:
        kind:
          const: absolute_block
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        cause:
          enum:
          - train_control_failed
          - not_equipped
          - may_not_shunt
          title: Cause
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      - cause
      title: LirrAbsoluteBlock
      type: object
    LirrEnterNonSignaled:
      additionalProperties: false
      properties:
        kind:
          const: enter_non_signaled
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        behind:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The train or track car ahead.
          title: Behind
      required:
      - kind
      - track
      - from
      - to
      - train
      title: LirrEnterNonSignaled
      type: object
    LirrFoulTimeTerms:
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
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
      title: LirrFoulTimeTerms
      type: object
    LirrReverseMove:
      additionalProperties: false
      properties:
        kind:
          const: reverse_move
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      title: LirrReverseMove
      type: object
    LocalControlTerms:
      additionalProperties: false
      properties:
        kind:
          const: local_control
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        control_point:
          maxLength: 120
          minLength: 1
          title: Control Point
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
      - control_point
      - minutes
      title: LocalControlTerms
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
    LocationControlTerms:
      additionalProperties: false
      description: The field holds the signals at Stop, so it needs no block.
      properties:
        kind:
          const: location_control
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
      required:
      - kind
      - track
      - from
      - to
      title: LocationControlTerms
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
        presences:
          description: Where the caller is logged on the track.
          items:
            $ref: '#/components/schemas/Presence'
          title: Presences
          type: array
        handovers:
          description: Those that the caller has made, or is to sign.
          items:
            $ref: '#/components/schemas/Handover'
          title: Handovers
          type: array
      required:
      - id
      - name
      - roles
      - lines
      - presences
      - handovers
      title: Me
      type: object
    Method:
      enum:
      - lone_worker
      - watchperson
      - platform
      - yard
      title: Method
      type: string
    MilepostEquation:
      description: Two mileposts of one point. The numbers between them are not used.
      properties:
        back_mp:
          title: Back Mp
          type: number
        ahead_mp:
          title: Ahead Mp
          type: number
      required:
      - back_mp
      - ahead_mp
      title: MilepostEquation
      type: object
    MoreTime:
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
        minutes:
          maximum: 1439
          minimum: 1
          title: Minutes
          type: integer
      required:
      - minutes
      title: MoreTime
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
        operator:
          anyOf:
          - type: string
          - type: 'null'
          title: Operator
        held_at:
          anyOf:
          - type: string
          - type: 'null'
          title: Held At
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
      - operator
      - held_at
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
    MovingInspection:
      additionalProperties: false
      properties:
        kind:
          const: moving_inspection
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        minutes:
          anyOf:
          - maximum: 1439
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Minutes
        power_off:
          default: false
          title: Power Off
          type: boolean
        inspectors:
          maximum: 99
          minimum: 0
          title: Inspectors
          type: integer
        flaggers:
          maximum: 99
          minimum: 0
          title: Flaggers
          type: integer
      required:
      - kind
      - track
      - from
      - to
      - inspectors
      - flaggers
      title: MovingInspection
      type: object
    NamedTrain:
      additionalProperties: false
      properties:
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        locomotive:
          maxLength: 120
          minLength: 1
          title: Locomotive
          type: string
      required:
      - train
      - locomotive
      title: NamedTrain
      type: object
    NewBar:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        reason:
          maxLength: 1000
          minLength: 1
          title: Reason
          type: string
        method:
          $ref: '#/components/schemas/Method'
        work:
          default: []
          description: Left out, every kind.
          items:
            $ref: '#/components/schemas/Work'
          maxItems: 10
          title: Work
          type: array
        track:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Left out, the whole line.
          title: Track
        from:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: From
        to:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: To
        starts:
          anyOf:
          - format: time
            type: string
          - type: 'null'
          default: null
          description: A local time of day. Left out, all day.
          title: Starts
        ends:
          anyOf:
          - format: time
            type: string
          - type: 'null'
          default: null
          title: Ends
      required:
      - line
      - reason
      - method
      title: NewBar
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
    NewBulletin:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        text:
          maxLength: 1000
          minLength: 1
          title: Text
          type: string
        supplemental:
          default: false
          description: A supplement adds to the bulletin orders in effect. Any other
            supersedes them.
          title: Supplemental
          type: boolean
      required:
      - line
      - text
      title: NewBulletin
      type: object
    NewChallenge:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        concern:
          maxLength: 1000
          minLength: 1
          title: Concern
          type: string
        authority:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Authority
        challenger:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: When the desk enters it for them.
          title: Challenger
      required:
      - line
      - concern
      title: NewChallenge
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
    NewCorrection:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        entry:
          description: The number of the journal entry that is wrong.
          maximum: 4611686018427387904
          minimum: 1
          title: Entry
          type: integer
        text:
          description: What it should have said, and how that is known.
          maxLength: 1000
          minLength: 1
          title: Text
          type: string
      required:
      - line
      - entry
      - text
      title: NewCorrection
      type: object
    NewDirection:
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
        item:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Its place on the form, from 1. Not needed where only one fits.
          title: Item
        direction:
          enum:
          - north
          - south
          - east
          - west
          - both
          title: Direction
          type: string
      required:
      - direction
      title: NewDirection
      type: object
    NewFigures:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        figures:
          additionalProperties: true
          default: {}
          description: All that are to differ from the book's. One that is left out
            goes back to the book's value.
          title: Figures
          type: object
      required:
      - line
      title: NewFigures
      type: object
    NewHolder:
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
        to:
          maxLength: 120
          minLength: 1
          title: To
          type: string
        along_with:
          default: []
          description: Others that are being transferred at the same time.
          items:
            maximum: 4611686018427387904
            minimum: 1
            type: integer
          maxItems: 100
          title: Along With
          type: array
      required:
      - to
      title: NewHolder
      type: object
    NewLocomotive:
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
        locomotive:
          maxLength: 120
          minLength: 1
          title: Locomotive
          type: string
      required:
      - locomotive
      title: NewLocomotive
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
        operator:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Then only this operator can repeat announcements for the train.
          title: Operator
      required:
      - line
      - track
      - from
      - to
      - train
      title: NewMovement
      type: object
    NewPresence:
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
        employee:
          maxLength: 120
          minLength: 1
          title: Employee
          type: string
        method:
          $ref: '#/components/schemas/Method'
        work:
          $ref: '#/components/schemas/Work'
        minutes:
          description: When to expect the report of clear.
          maximum: 1439
          minimum: 1
          title: Minutes
          type: integer
        workers:
          default: 1
          maximum: 200
          minimum: 1
          title: Workers
          type: integer
        watchpersons:
          default: 0
          maximum: 50
          minimum: 0
          title: Watchpersons
          type: integer
      required:
      - line
      - track
      - from
      - to
      - employee
      - method
      - work
      - minutes
      title: NewPresence
      type: object
    NewText:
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
        item:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Its place on the form, from 1. Not needed where only one fits.
          title: Item
        text:
          maxLength: 1000
          minLength: 1
          title: Text
          type: string
      required:
      - text
      title: NewText
      type: object
    NewTrainBulletin:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        earlier_destroyed:
          default: false
          description: The crew has destroyed the bulletin that it was given before.
          title: Earlier Destroyed
          type: boolean
      required:
      - line
      - train
      title: NewTrainBulletin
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
        due:
          description: 'Whether it is the thing to do now: it is owed, or the crew
            is waiting for it.'
          title: Due
          type: boolean
        gives_track_back:
          description: Whether it is a report of clear, and so states the condition
            of the track.
          title: Gives Track Back
          type: boolean
        cue:
          description: What the dispatcher says to call for it.
          title: Cue
          type: string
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
      - due
      - gives_track_back
      - cue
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
    Occupant:
      properties:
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
        id:
          title: Id
          type: integer
        name:
          title: Name
          type: string
        employee:
          anyOf:
          - type: string
          - type: 'null'
          title: Employee
        train:
          anyOf:
          - type: string
          - type: 'null'
          title: Train
        admitted_at:
          format: date-time
          title: Admitted At
          type: string
        cleared_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Cleared At
        working:
          title: Working
          type: boolean
        passed_to:
          anyOf:
          - type: integer
          - type: 'null'
          description: The replacement under which it went on, if it did not leave
            the track at `cleared_at`.
          title: Passed To
      required:
      - track
      - from
      - to
      - from_mp
      - to_mp
      - id
      - name
      - employee
      - train
      - admitted_at
      - cleared_at
      - working
      - passed_to
      title: Occupant
      type: object
    Occupy:
      additionalProperties: false
      properties:
        kind:
          const: occupy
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
        enter_at:
          description: Where the worker first occupies the track.
          maxLength: 120
          minLength: 1
          title: Enter At
          type: string
        both_directions:
          default: false
          title: Both Directions
          type: boolean
        through_overdue:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The authority of an overdue worker who cannot be reached.
          title: Through Overdue
        minutes:
          maximum: 1439
          minimum: 1
          title: Minutes
          type: integer
        behind:
          anyOf:
          - $ref: '#/components/schemas/NamedTrain'
          - type: 'null'
          default: null
        stopped_train:
          anyOf:
          - $ref: '#/components/schemas/NamedTrain'
          - type: 'null'
          default: null
          description: 'In an emergency: a train that is stopped and held inside the
            limits.'
      required:
      - kind
      - track
      - from
      - to
      - enter_at
      - minutes
      title: Occupy
      type: object
    OfOneLine:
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
        item:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Its place on the form, from 1. Not needed where only one fits.
          title: Item
      title: OfOneLine
      type: object
    OneTrack:
      additionalProperties: false
      properties:
        kind:
          const: one_track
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        minutes:
          anyOf:
          - maximum: 1439
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Minutes
        power_off:
          default: false
          title: Power Off
          type: boolean
        one_flagger:
          default: false
          description: On each track there is only one, who faces the current.
          title: One Flagger
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      title: OneTrack
      type: object
    Operate:
      additionalProperties: false
      properties:
        kind:
          const: operate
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
        train:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: Train
        equipment:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: A track car, in place of a train.
          title: Equipment
        both_directions:
          default: false
          title: Both Directions
          type: boolean
        behind:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The train or track car ahead.
          title: Behind
      required:
      - kind
      - track
      - from
      - to
      title: Operate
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
    PassRedSignal:
      additionalProperties: false
      properties:
        kind:
          const: pass_stop_signal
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        behind:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The train or track car ahead.
          title: Behind
      required:
      - kind
      - track
      - from
      - to
      - train
      title: PassRedSignal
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
    Piggyback:
      additionalProperties: false
      properties:
        kind:
          const: piggyback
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        minutes:
          anyOf:
          - maximum: 1439
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Minutes
        power_off:
          default: false
          title: Power Off
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      title: Piggyback
      type: object
    PilotFlag:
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
        flag:
          description: Its number.
          maxLength: 120
          minLength: 1
          title: Flag
          type: string
        held_by:
          description: The switch tender or train that has it now.
          maxLength: 120
          minLength: 1
          title: Held By
          type: string
      required:
      - flag
      - held_by
      title: PilotFlag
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
      - section_break
      - other
      title: PlaceKind
      type: string
    Plan:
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
            additionalProperties: true
            type: object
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
          description: The reason, where a rule gives way only in an emergency.
          title: Emergency
        all_operators:
          default: false
          description: Address it to all operators of the line. The addressees copy
            it first.
          title: All Operators
          type: boolean
        electronic:
          default: false
          description: Delivered in writing, and verified by its number, date and
            limits.
          title: Electronic
          type: boolean
        with_adjacent:
          default: false
          description: Add the protection that the tracks alongside need.
          title: With Adjacent
          type: boolean
        when:
          description: As the bulletin should say it, such as “Monday to Thursday,
            1 to 4 AM”.
          maxLength: 120
          minLength: 1
          title: When
          type: string
      required:
      - line
      - form
      - addressees
      - items
      - when
      title: Plan
      type: object
    PlannedWork:
      properties:
        when:
          title: When
          type: string
        text:
          title: Text
          type: string
        request:
          additionalProperties: true
          title: Request
          type: object
      required:
      - when
      - text
      - request
      title: PlannedWork
      type: object
    Post:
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
        at:
          maxLength: 120
          minLength: 1
          title: At
          type: string
      required:
      - at
      title: Post
      type: object
    Presence:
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
        person:
          title: Person
          type: string
        method:
          $ref: '#/components/schemas/Method'
        work:
          $ref: '#/components/schemas/Work'
        workers:
          title: Workers
          type: integer
        watchpersons:
          title: Watchpersons
          type: integer
        sight_feet:
          description: How far off a train must be seen, to leave 15 seconds in which
            to clear.
          title: Sight Feet
          type: integer
        alert:
          title: Alert
          type: string
        broadcast_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Broadcast At
        expected_clear_at:
          format: date-time
          title: Expected Clear At
          type: string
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
      - person
      - method
      - work
      - workers
      - watchpersons
      - sight_feet
      - alert
      - broadcast_at
      - expected_clear_at
      title: Presence
      type: object
    PresenceList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Presence'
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
      title: PresenceList
      type: object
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
    Proposal:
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
        trainee:
          title: Trainee
          type: string
        action:
          title: Action
          type: string
        authority:
          anyOf:
          - type: integer
          - type: 'null'
          title: Authority
        words:
          title: Words
          type: string
        countersigned_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Countersigned By
      required:
      - id
      - line
      - opened_at
      - ended_at
      - trainee
      - action
      - authority
      - words
      - countersigned_by
      title: Proposal
      type: object
    ProposalList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Proposal'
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
      title: ProposalList
      type: object
    ProtectedSpan:
      properties:
        track:
          title: Track
          type: string
        from_mp:
          description: The lower milepost.
          title: From Mp
          type: number
        to_mp:
          title: To Mp
          type: number
      required:
      - track
      - from_mp
      - to_mp
      title: ProtectedSpan
      type: object
    QpeRelief:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        outgoing:
          maxLength: 120
          minLength: 1
          title: Outgoing
          type: string
        to:
          maxLength: 120
          minLength: 1
          title: To
          type: string
        take_over:
          items:
            maximum: 4611686018427387904
            minimum: 1
            type: integer
          maxItems: 100
          minItems: 1
          title: Take Over
          type: array
        leave:
          default: []
          description: The rest of what the outgoing QPE holds, which they will report
            clear.
          items:
            maximum: 4611686018427387904
            minimum: 1
            type: integer
          maxItems: 100
          title: Leave
          type: array
        minutes:
          anyOf:
          - maximum: 1439
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: For what must be issued anew. Left out, the time that remains.
          title: Minutes
      required:
      - line
      - outgoing
      - to
      - take_over
      title: QpeRelief
      type: object
    Reason:
      additionalProperties: false
      properties:
        reason:
          maxLength: 1000
          minLength: 1
          title: Reason
          type: string
      required:
      - reason
      title: Reason
      type: object
    Reassignment:
      additionalProperties: false
      properties:
        to:
          maxLength: 120
          minLength: 1
          title: To
          type: string
        notes:
          anyOf:
          - maxLength: 1000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Whatever else the relief should know. It is read and ticked
            with the rest.
          title: Notes
        reason:
          maxLength: 1000
          minLength: 1
          title: Reason
          type: string
      required:
      - to
      - reason
      title: Reassignment
      type: object
    Relief:
      additionalProperties: false
      properties:
        to:
          maxLength: 120
          minLength: 1
          title: To
          type: string
        notes:
          anyOf:
          - maxLength: 1000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Whatever else the relief should know. It is read and ticked
            with the rest.
          title: Notes
      required:
      - to
      title: Relief
      type: object
    Repeat:
      additionalProperties: false
      properties:
        announcement:
          maximum: 4611686018427387904
          minimum: 1
          title: Announcement
          type: integer
        say:
          additionalProperties:
            maxLength: 2000
            type: string
          maxProperties: 400
          propertyNames:
            maxLength: 120
            minLength: 1
          title: Say
          type: object
      required:
      - announcement
      title: Repeat
      type: object
    Resolution:
      additionalProperties: false
      properties:
        finding:
          maxLength: 1000
          minLength: 1
          title: Finding
          type: string
        by:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Who reviewed it, if not the person entering this.
          title: By
        outcome:
          enum:
          - protection_changed
          - protection_complies
          title: Outcome
          type: string
        challenger_agrees:
          default: false
          title: Challenger Agrees
          type: boolean
      required:
      - finding
      - outcome
      title: Resolution
      type: object
    Revoked:
      properties:
        revoked:
          default: true
          title: Revoked
          type: boolean
      title: Revoked
      type: object
    RightOver:
      additionalProperties: false
      properties:
        kind:
          const: right_over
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        over:
          description: The train that must keep clear.
          maxLength: 40
          minLength: 1
          title: Over
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      - over
      title: RightOver
      type: object
    SeptaAbsoluteBlock:
      additionalProperties: false
      properties:
        kind:
          const: absolute_block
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        cause:
          enum:
          - train_control_failed
          - not_equipped
          - may_not_shunt
          title: Cause
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      - cause
      title: SeptaAbsoluteBlock
      type: object
    SeptaEnterNonSignaled:
      additionalProperties: false
      properties:
        kind:
          const: enter_non_signaled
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        cannot_block:
          anyOf:
          - maxLength: 1000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Why no blocking device can be applied at the interlocking.
          title: Cannot Block
        behind:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The train or track car ahead.
          title: Behind
      required:
      - kind
      - track
      - from
      - to
      - train
      title: SeptaEnterNonSignaled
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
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
    SeptaPassStopSignal:
      additionalProperties: false
      properties:
        kind:
          const: pass_stop_signal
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        cannot_block:
          anyOf:
          - maxLength: 1000
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Why no blocking device can be applied at the interlocking.
          title: Cannot Block
        behind:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The train or track car ahead.
          title: Behind
      required:
      - kind
      - track
      - from
      - to
      - train
      title: SeptaPassStopSignal
      type: object
    SeptaReverseMove:
      additionalProperties: false
      properties:
        kind:
          const: reverse_move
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      title: SeptaReverseMove
      type: object
    SheetNote:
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
          title: Kind
          type: string
        text:
          title: Text
          type: string
        entered_by:
          title: Entered By
          type: string
      required:
      - id
      - line
      - opened_at
      - ended_at
      - kind
      - text
      - entered_by
      title: SheetNote
      type: object
    Sign:
      properties:
        sign:
          title: Sign
          type: string
        track:
          title: Track
          type: string
        direction:
          $ref: '#/components/schemas/Direction'
          description: Of the trains that it faces.
        milepost:
          title: Milepost
          type: number
        feet:
          description: From the nearer end of the work area.
          title: Feet
          type: integer
      required:
      - sign
      - track
      - direction
      - milepost
      - feet
      title: Sign
      type: object
    SignPlan:
      properties:
        signs:
          items:
            $ref: '#/components/schemas/Sign'
          title: Signs
          type: array
      required:
      - signs
      title: SignPlan
      type: object
    Signaling:
      enum:
      - 'no'
      - 'yes'
      - cab
      title: Signaling
      type: string
    SingleTrack:
      additionalProperties: false
      properties:
        kind:
          const: single_track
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        minutes:
          anyOf:
          - maximum: 1439
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Minutes
        power_off:
          default: false
          title: Power Off
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      title: SingleTrack
      type: object
    SingleTrackEmergency:
      additionalProperties: false
      properties:
        kind:
          const: single_track_emergency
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        minutes:
          anyOf:
          - maximum: 1439
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Minutes
        power_off:
          default: false
          title: Power Off
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      title: SingleTrackEmergency
      type: object
    SlowZone:
      additionalProperties: false
      properties:
        kind:
          const: speed_restriction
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
        mph:
          anyOf:
          - maximum: 250
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: For a signed slow zone. Left out, trains run at restricted
            speed.
          title: Mph
      required:
      - kind
      - track
      - from
      - to
      title: SlowZone
      type: object
    Standing:
      additionalProperties: false
      properties:
        at:
          description: Where the crew confirms that it is stopped.
          maxLength: 120
          minLength: 1
          title: At
          type: string
      required:
      - at
      title: Standing
      type: object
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
    SunRailAssist:
      additionalProperties: false
      properties:
        kind:
          const: assist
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        standing_train:
          description: It must be confirmed stopped, and held.
          maxLength: 40
          minLength: 1
          title: Standing Train
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      - standing_train
      title: SunRailAssist
      type: object
    SunRailClearBlock:
      additionalProperties: false
      properties:
        kind:
          const: absolute_block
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        cause:
          enum:
          - train_control_failed
          - not_equipped
          - may_not_shunt
          title: Cause
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      - cause
      title: SunRailClearBlock
      type: object
    SunRailEnterNonSignaled:
      additionalProperties: false
      properties:
        kind:
          const: enter_non_signaled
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        behind:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The train or track car ahead.
          title: Behind
      required:
      - kind
      - track
      - from
      - to
      - train
      title: SunRailEnterNonSignaled
      type: object
    SunRailPassStopSignal:
      additionalProperties: false
      properties:
        kind:
          const: pass_stop_signal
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        behind:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The train or track car ahead.
          title: Behind
        switches:
          default: motor
          description: Hand, where a switch is out of correspondence or shows a code
            failure or low air.
          enum:
          - motor
          - hand
          title: Switches
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      title: SunRailPassStopSignal
      type: object
    SunRailReverseMove:
      additionalProperties: false
      properties:
        kind:
          const: reverse_move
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
      required:
      - kind
      - track
      - from
      - to
      - train
      title: SunRailReverseMove
      type: object
    Suspension:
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
        conditions:
          description: Where the barricades and equipment are, and the state of the
            track.
          maxLength: 1000
          minLength: 1
          title: Conditions
          type: string
      required:
      - speed
      - left_occupied
      - conditions
      title: Suspension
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
    Telling:
      properties:
        announcement:
          title: Announcement
          type: integer
        authority:
          anyOf:
          - type: integer
          - type: 'null'
          title: Authority
        condition:
          anyOf:
          - type: integer
          - type: 'null'
          title: Condition
        presence:
          anyOf:
          - type: integer
          - type: 'null'
          title: Presence
        block:
          anyOf:
          - type: integer
          - type: 'null'
          title: Block
        occasion:
          title: Occasion
          type: string
        text:
          title: Text
          type: string
        say:
          additionalProperties:
            type: string
          title: Say
          type: object
        feet_ahead:
          anyOf:
          - type: integer
          - type: 'null'
          description: From the end of the track that the train has. Null where it
            is not heading that way, or is held.
          title: Feet Ahead
        untold:
          description: The train does not have these facts, and no holding point lies
            between.
          title: Untold
          type: boolean
      required:
      - announcement
      - authority
      - condition
      - presence
      - block
      - occasion
      - text
      - say
      - feet_ahead
      - untold
      title: Telling
      type: object
    TenderAtPost:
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
        at:
          maxLength: 120
          minLength: 1
          title: At
          type: string
        employee:
          maxLength: 120
          minLength: 1
          title: Employee
          type: string
      required:
      - at
      - employee
      title: TenderAtPost
      type: object
    TotalShutdown:
      additionalProperties: false
      properties:
        kind:
          const: total_shutdown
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        minutes:
          anyOf:
          - maximum: 1439
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Minutes
        power_off:
          default: false
          title: Power Off
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      title: TotalShutdown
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
    TrainBriefing:
      properties:
        line:
          title: Line
          type: string
        train:
          title: Train
          type: string
        owed:
          description: What it reaches first comes first, and removals last.
          items:
            $ref: '#/components/schemas/Telling'
          title: Owed
          type: array
      required:
      - line
      - train
      - owed
      title: TrainBriefing
      type: object
    TrainBriefingList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/TrainBriefing'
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
      title: TrainBriefingList
      type: object
    TrainBulletin:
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
        train:
          title: Train
          type: string
        messages:
          description: Each message's number and text.
          items:
            maxItems: 2
            minItems: 2
            prefixItems:
            - type: string
            - type: string
            type: array
          title: Messages
          type: array
        say:
          additionalProperties:
            type: string
          title: Say
          type: object
        release_line:
          anyOf:
          - type: string
          - type: 'null'
          title: Release Line
      required:
      - id
      - line
      - opened_at
      - ended_at
      - train
      - messages
      - say
      - release_line
      title: TrainBulletin
      type: object
    TrainBulletinList:
      properties:
        results:
          items:
            $ref: '#/components/schemas/TrainBulletin'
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
      title: TrainBulletinList
      type: object
    TrainRepeat:
      additionalProperties: false
      properties:
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        say:
          additionalProperties:
            maxLength: 2000
            type: string
          maxProperties: 400
          propertyNames:
            maxLength: 120
            minLength: 1
          title: Say
          type: object
      required:
      - train
      title: TrainRepeat
      type: object
    TrainRepeats:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        train:
          description: It need not be on the line yet.
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        repeats:
          description: Each announcement that it has said back. One that is left out
            stays owed.
          items:
            $ref: '#/components/schemas/Repeat'
          maxItems: 500
          minItems: 1
          title: Repeats
          type: array
      required:
      - line
      - train
      - repeats
      title: TrainRepeats
      type: object
    TwoTrack:
      additionalProperties: false
      properties:
        kind:
          const: two_track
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        minutes:
          anyOf:
          - maximum: 1439
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Minutes
        power_off:
          default: false
          title: Power Off
          type: boolean
        one_flagger:
          default: false
          description: On each track there is only one, who faces the current.
          title: One Flagger
          type: boolean
      required:
      - kind
      - track
      - from
      - to
      title: TwoTrack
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
    UnusualEvent:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        event:
          description: What happened, where and when, and which trains it affected.
          maxLength: 1000
          minLength: 1
          title: Event
          type: string
      required:
      - line
      - event
      title: UnusualEvent
      type: object
    Warrant:
      additionalProperties: false
      properties:
        kind:
          const: operate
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
        train:
          maxLength: 40
          minLength: 1
          title: Train
          type: string
        both_directions:
          default: false
          title: Both Directions
          type: boolean
        through_overdue:
          anyOf:
          - maximum: 4611686018427387904
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The authority of an overdue worker who cannot be reached.
          title: Through Overdue
        locomotive:
          maxLength: 120
          minLength: 1
          title: Locomotive
          type: string
        jointly_with:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Another train working in both directions in the same limits.
          title: Jointly With
      required:
      - kind
      - track
      - from
      - to
      - train
      - locomotive
      title: Warrant
      type: object
    Weather:
      additionalProperties: false
      properties:
        line:
          maxLength: 120
          minLength: 1
          title: Line
          type: string
        weather:
          description: 'Such as: light rain, 41 °F, visibility 2 miles.'
          maxLength: 1000
          minLength: 1
          title: Weather
          type: string
      required:
      - line
      - weather
      title: Weather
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
    Work:
      enum:
      - inspection
      - minor_repair
      - repair
      - disturbs_track
      - on_track_equipment
      title: Work
      type: string
    WorkingLimitsTerms:
      additionalProperties: false
      properties:
        kind:
          const: working_limits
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
        enter_at:
          anyOf:
          - maxLength: 120
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: Where the workers will be. It must lie inside the limits.
          title: Enter At
        starts_at:
          format: date-time
          title: Starts At
          type: string
        ends_at:
          format: date-time
          title: Ends At
          type: string
      required:
      - kind
      - track
      - from
      - to
      - starts_at
      - ends_at
      title: WorkingLimitsTerms
      type: object
  securitySchemes:
    bearerToken:
      type: http
      scheme: bearer
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
