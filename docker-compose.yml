# Run deploy/make-env first. See docs/deployment.md.
name: readback

x-service: &service
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  logging: {driver: local}

x-readback: &readback
  <<: *service
  build: {context: ., target: readback}
  user: readback
  init: true
  cap_drop: [ALL]
  environment:
    DATABASE_URL: postgres://readback:${DATABASE_PASSWORD:?run deploy/make-env}@postgres:5432/readback
    REDIS_URL: redis://:${REDIS_PASSWORD:?run deploy/make-env}@redis:6379/0
    READBACK_DATA: /var/lib/readback
    READBACK_HOSTS: ${READBACK_HOST:?run deploy/make-env}
    READBACK_HTTPS: "on"
    READBACK_LOG_REQUESTS: "on"
    READBACK_METRICS_TOKEN: ${READBACK_METRICS_TOKEN:?run deploy/make-env}
  volumes:
    - data:/var/lib/readback
    - backups:/var/backups/readback
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-celery-is-sweeping: &celery-is-sweeping
  test: [CMD, readback, health]
  interval: 60s
  timeout: 20s
  start_period: 60s

services:
  postgres:
    <<: *service
    image: postgres:15-bookworm
    user: postgres
    shm_size: 256m
    command: [postgres, -c, jit=off, -c, log_error_verbosity=terse, -c, log_min_error_statement=panic]
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/make-env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --data-checksums --auth-host=scram-sha-256
      DATABASE_PASSWORD: ${DATABASE_PASSWORD:?run deploy/make-env}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/database.sql:/docker-entrypoint-initdb.d/database.sql:ro
    healthcheck:
      # By TCP, since the server that sets up a new volume listens only on a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --port=5432]
      interval: 5s
      start_period: 60s

  redis:
    <<: *service
    image: redis:7-bookworm
    user: redis
    # It keeps nothing: every deadline is in the database.
    command: [redis-server, --port, "6379", --save, "", --requirepass, "${REDIS_PASSWORD:?run deploy/make-env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?run deploy/make-env}
    healthcheck:
      test: [CMD, redis-cli, -e, -p, "6379", ping]
      interval: 5s

  migrate:
    <<: *readback
    command: [readback, migrate]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *readback
    command: [readback, web, --host, 0.0.0.0, --port, "8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as web; web.urlopen('http://127.0.0.1:8000/healthz', timeout=5)"]
      interval: 10s
      start_period: 60s

  worker:
    <<: *readback
    command: [readback, worker]
    healthcheck: *celery-is-sweeping

  beat:
    <<: *readback
    command: [readback, beat]
    healthcheck: *celery-is-sweeping

  proxy:
    <<: *service
    build: {context: ., target: proxy}
    user: proxy
    command: [caddy, run, --config, /etc/caddy/Caddyfile]
    environment:
      READBACK_HOST: ${READBACK_HOST:?run deploy/make-env}
      PROXY_TLS: ${PROXY_TLS:-internal}
      PROXY_BIND: 0.0.0.0
      PROXY_HTTP_PORT: "8080"
      PROXY_HTTPS_PORT: "8443"
      PROXY_TO: web:8000
      XDG_DATA_HOME: /data
      XDG_CONFIG_HOME: /config
    ports: ["80:8080", "443:8443"]
    volumes:
      - certificates:/data
    depends_on:
      web: {condition: service_healthy}
    healthcheck:
      test: [CMD, wget, -q, -O, "-", "http://127.0.0.1:8080/healthz"]
      interval: 10s

volumes:
  backups:
  certificates:
  data:
  postgres:
