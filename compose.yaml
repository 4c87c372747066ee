# "docker compose up -d" runs Veola alone. docs/deployment.md explains the profiles "ntfy" and "workers".
# Any config key can be set in a file .env beside this one, as in VEOLA_NTFY_BASE_URL=https://ntfy.sh.
services:
  veola:
    build: .
    restart: unless-stopped
    ports: ["127.0.0.1:8080:8080"]
    env_file: &settings
      - { path: .env, required: false }
    environment:
      VEOLA_NTFY_PUBLIC_URL: ${NTFY_BASE_URL:-}
    volumes: ["data:/data"]
    shm_size: 512mb
    stop_grace_period: 25s

  ntfy:
    profiles: [ntfy]
    image: binwiederhier/ntfy
    command: serve
    restart: unless-stopped
    environment:
      # Set this in .env to the address at which your phone reaches port 8081.
      NTFY_BASE_URL: ${NTFY_BASE_URL:-http://localhost:8081}
      # An iPhone gets prompt pushes only by way of ntfy.sh, which sees no message's text.
      NTFY_UPSTREAM_BASE_URL: ${NTFY_UPSTREAM_BASE_URL:-https://ntfy.sh}
      NTFY_CACHE_FILE: /var/cache/ntfy/cache.db
    ports: ["8081:80"]
    volumes: ["ntfy:/var/cache/ntfy"]

  redis:
    profiles: [workers]
    image: redis:8
    # Nothing in it needs to outlive a restart.
    command: ["redis-server", "--save", ""]
    restart: unless-stopped

  worker:
    profiles: [workers]
    build: .
    command: ["worker", "--redis-url", "redis://redis:6379"]
    restart: unless-stopped
    depends_on: [redis, veola]
    env_file: *settings
    # For the [crawler] table of config.toml.
    volumes: ["data:/data:ro"]
    shm_size: 512mb
    healthcheck:
      disable: true

volumes:
  data:
  ntfy:
