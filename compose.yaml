# Two instances of the App that share their work through Redis. Credentials come from .env.
# They listen on 127.0.0.1:3000 and :3001, for a proxy that ends TLS and sends to either.

x-app: &app
  build: .
  env_file: .env
  environment:
    REDIS_URL: redis://redis:6379
    HOST: 0.0.0.0
    PORT: "3000"
  depends_on:
    redis:
      condition: service_healthy
  restart: unless-stopped
  # The App drains for up to 25 seconds.
  stop_grace_period: 30s

services:
  app-1:
    <<: *app
    ports: ["127.0.0.1:3000:3000"]

  app-2:
    <<: *app
    ports: ["127.0.0.1:3001:3000"]

  redis:
    image: redis:7-alpine
    # BullMQ needs a Redis that never evicts a key.
    command: ["redis-server", "--appendonly", "yes", "--maxmemory-policy", "noeviction"]
    volumes: ["redis:/data"]
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 5s
    restart: unless-stopped

volumes:
  redis:
