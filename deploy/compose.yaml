# The four services on one host, with PostgreSQL and S3. Tiles run on threads.
#     deploy/make-secrets.sh && docker compose --file deploy/compose.yaml up --build --detach
name: castproof

x-s3-keys: &s3-keys
  AWS_ACCESS_KEY_ID: ${AWS_ACCESS_KEY_ID:?run deploy/make-secrets.sh}
  AWS_SECRET_ACCESS_KEY: ${AWS_SECRET_ACCESS_KEY:?run deploy/make-secrets.sh}

x-settings: &settings
  <<: *s3-keys
  AWS_ENDPOINT_URL: http://s3:8333
  AWS_REGION: us-east-1
  CASTPROOF_STORE_URL: s3://castproof
  CASTPROOF_DATABASE_URL: ${CASTPROOF_DATABASE_URL:?run deploy/make-secrets.sh}
  CASTPROOF_SERVICE_KEY: ${CASTPROOF_SERVICE_KEY:?run deploy/make-secrets.sh}
  CASTPROOF_METRICS_KEY: ${CASTPROOF_METRICS_KEY:?run deploy/make-secrets.sh}
  CASTPROOF_MATERIALS_URL: http://materials-svc:8001
  CASTPROOF_NDT_URL: http://ndt-svc:8002
  CASTPROOF_ASSESSMENT_URL: http://assessment-svc:8003
  CASTPROOF_MIGRATE: "false"
  CASTPROOF_DRAIN_SECONDS: "120"

x-image: &image
  image: castproof
  pull_policy: never
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  environment: *settings

x-service: &service
  <<: *image
  restart: unless-stopped
  stop_grace_period: 130s
  depends_on:
    migrate: {condition: service_completed_successfully}
    s3: {condition: service_healthy}

services:
  migrate:
    <<: *image
    build: {context: .., dockerfile: deploy/Dockerfile}
    command: [castproof, migrate]
    depends_on:
      postgres: {condition: service_healthy}

  gateway:
    <<: *service
    command: [castproof, serve, gateway, --host, 0.0.0.0, --port, "8000"]
    environment:
      <<: *settings
      CASTPROOF_ADMIN_KEY: ${CASTPROOF_ADMIN_KEY:?run deploy/make-secrets.sh}
    ports: ["127.0.0.1:8000:8000"]  # plain HTTP: a network gets it through a TLS proxy
    healthcheck:
      test: [CMD, wget, -qO-, "http://127.0.0.1:8000/readyz"]

  materials-svc:
    <<: *service
    command: [castproof, serve, materials-svc, --host, 0.0.0.0, --port, "8001"]
    healthcheck:
      test: [CMD, wget, -qO-, "http://127.0.0.1:8001/readyz"]

  ndt-svc:
    <<: *service
    command: [castproof, serve, ndt-svc, --host, 0.0.0.0, --port, "8002"]
    healthcheck:
      test: [CMD, wget, -qO-, "http://127.0.0.1:8002/readyz"]

  assessment-svc:
    <<: *service
    command: [castproof, serve, assessment-svc, --host, 0.0.0.0, --port, "8003"]
    healthcheck:
      test: [CMD, wget, -qO-, "http://127.0.0.1:8003/readyz"]

  postgres:
    image: postgres:16
    restart: unless-stopped
    environment:
      POSTGRES_USER: castproof
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/make-secrets.sh}
    volumes: ["records:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, since the server that first sets up the database listens on a socket alone.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, castproof]
      interval: 5s
      start_period: 60s

  s3:
    image: chrislusf/seaweedfs:4.47
    restart: unless-stopped
    command: [mini, -dir=/data, -s3.port=8333, -bucket=castproof, -master.telemetry=false]
    environment: *s3-keys
    volumes: ["store:/data"]
    healthcheck:
      test: [CMD, nc, -z, s3, "8333"]
      interval: 5s
      start_period: 60s

volumes:
  records:
  store:
