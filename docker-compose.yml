# Copy .env.example to .env and fill it in, then: docker compose up --build --detach
services:
  db:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: shiguchi
      POSTGRES_USER: shiguchi
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that makes a new database listens on its socket alone.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=shiguchi"]
      interval: 5s
      timeout: 5s
      retries: 24

  web:
    build: .
    restart: unless-stopped
    stop_grace_period: 35s
    depends_on:
      db:
        condition: service_healthy
    ports:
      - "${SHIGUCHI_PUBLISH:-127.0.0.1:8000}:8000"
    environment:
      DATABASE_URL: postgres://shiguchi@db/shiguchi
      # Apart from the URL, where it would have to be percent-encoded.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      SHIGUCHI_SECRET_KEY: ${SHIGUCHI_SECRET_KEY:?Set SHIGUCHI_SECRET_KEY in .env}
      SHIGUCHI_PUBLIC_URL: ${SHIGUCHI_PUBLIC_URL:-}
      SHIGUCHI_ALLOWED_HOSTS: ${SHIGUCHI_ALLOWED_HOSTS:-}
      SHIGUCHI_PROXY_COUNT: ${SHIGUCHI_PROXY_COUNT:-}
      SHIGUCHI_HSTS_SECONDS: ${SHIGUCHI_HSTS_SECONDS:-}
      SHIGUCHI_LOGIN_REQUIRED: ${SHIGUCHI_LOGIN_REQUIRED:-}
      SHIGUCHI_RATE_LIMIT: ${SHIGUCHI_RATE_LIMIT:-}
      SHIGUCHI_LARGE_REQUEST_RATE_LIMIT: ${SHIGUCHI_LARGE_REQUEST_RATE_LIMIT:-}
      SHIGUCHI_TIME_ZONE: ${SHIGUCHI_TIME_ZONE:-}
      SHIGUCHI_WORKERS: ${SHIGUCHI_WORKERS:-}
    healthcheck:
      test: ["CMD", "python", "/opt/deploy/healthcheck.py"]
      interval: 15s
      timeout: 10s
      start_period: 120s
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

volumes:
  database:
