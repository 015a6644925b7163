services:
  bebu:
    build: .
    init: true
    environment:
      DATABASE_URL: postgres://bebu:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}@postgres/bebu
    ports: ['127.0.0.1:3000:3000']
    depends_on:
      postgres: { condition: service_healthy }
  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: bebu
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
    volumes: ['data:/var/lib/postgresql/data']
    healthcheck:
      test: ['CMD', 'pg_isready', '-h', '127.0.0.1', '-U', 'bebu']
      interval: 2s
      retries: 30
volumes:
  data:
