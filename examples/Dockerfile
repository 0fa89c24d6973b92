# UNTESTED: this image has never been built. It serves both the app and the index server; see compose.yaml.
FROM node:22-bookworm-slim

# libsodium is the native backend. Without it the slower WebAssembly build is used.
RUN apt-get update && apt-get install -y --no-install-recommends libsodium23 openssl && rm -rf /var/lib/apt/lists/*
RUN install -d -o node -g node /app /data
USER node
WORKDIR /app

COPY --chown=node package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY --chown=node . .
RUN npm run build && npm run generate

ENV NODE_ENV=production HOST=0.0.0.0 DATA_DIR=/data
EXPOSE 3000
CMD ["node", "--import", "tsx", "examples/start.ts"]
