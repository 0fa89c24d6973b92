# UNTESTED: this file has never been run. It is the split deployment, in which the index server and its database share
# no network or volume with the keys, State or the rows. README.md has the commands.
name: repair-desk

x-image: &image
  build: { context: .., dockerfile: examples/Dockerfile }
  restart: unless-stopped

x-postgres: &postgres
  image: postgres:17
  restart: unless-stopped
  healthcheck:
    # Over TCP, because the temporary server of a first start listens only on its socket.
    test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
    interval: 2s
    retries: 30

services:
  app:
    <<: *image
    environment:
      DATABASE_URL: postgresql://postgres:${APP_DB_PASSWORD:?}@app-db/postgres
      BAMBOO_STATE_URL: postgresql://postgres:${STATE_DB_PASSWORD:?}@state-db/postgres
      BAMBOO_SERVER_URL: http://index:7700
      BAMBOO_SERVER_TOKEN: ${BAMBOO_SERVER_TOKEN:?}
      ADMIN_TOKEN: ${ADMIN_TOKEN:?}
    ports: ['127.0.0.1:3000:3000']
    volumes: ['keys:/data']
    networks: [default, private, channel]
    depends_on:
      app-db: { condition: service_healthy }
      state-db: { condition: service_healthy }
      index: { condition: service_healthy }

  app-db:
    <<: *postgres
    environment: { POSTGRES_PASSWORD: '${APP_DB_PASSWORD:?}' }
    volumes: ['app-db:/var/lib/postgresql/data']
    networks: [private]

  state-db:
    <<: *postgres
    environment: { POSTGRES_PASSWORD: '${STATE_DB_PASSWORD:?}' }
    volumes: ['state-db:/var/lib/postgresql/data']
    networks: [private]

  index:
    <<: *image
    command: [node, dist/src/cli/main.js, serve, --host, 0.0.0.0, --port, '7700']
    environment:
      DATABASE_URL: postgresql://postgres:${INDEX_DB_PASSWORD:?}@index-db/postgres
      BAMBOO_SERVER_TOKEN: ${BAMBOO_SERVER_TOKEN:?}
    networks: [channel, index]
    stop_grace_period: 30s
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:7700/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
      interval: 5s
      retries: 12
    depends_on:
      index-db: { condition: service_healthy }

  index-db:
    <<: *postgres
    environment: { POSTGRES_PASSWORD: '${INDEX_DB_PASSWORD:?}' }
    volumes: ['index-db:/var/lib/postgresql/data']
    networks: [index]

networks:
  private: { internal: true }
  channel: { internal: true }
  index: { internal: true }

volumes:
  # Lose this one and the data is lost. Back it up, apart from the others.
  keys:
  app-db:
  state-db:
  index-db:
