FROM node:24-trixie-slim AS build
# For SQLite's addon, on a platform that has no ready-made one.
RUN apt-get update && apt-get install -y --no-install-recommends python3 make g++
WORKDIR /app
COPY package.json package-lock.json tsconfig.json ./
COPY scripts scripts
COPY src src
COPY extractors extractors
# This builds Veola too.
RUN npm ci --no-audit --no-fund
RUN npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:24-trixie-slim
RUN apt-get update && apt-get install -y --no-install-recommends chromium fonts-liberation tini \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node /data \
  && ln -s /app/dist/src/cli/main.js /usr/local/bin/veola
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY package.json config.toml.example LICENSE ./
COPY views views
COPY static static
ENV NODE_ENV=production
# Makes glibc give the memory of fetched pages back.
ENV MALLOC_MMAP_THRESHOLD_=131072
USER node
# config.toml, the database and recipes/ all live here.
WORKDIR /data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=30s CMD ["node", "-e", "fetch('http://127.0.0.1:8080/healthz').then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["tini", "--", "veola"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8080"]
