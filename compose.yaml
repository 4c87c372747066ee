# "docker compose up -d" runs Veola alone. docs/deployment.md explains the profiles "ntfy" and "workers".
services:
  veola:
    build: .
    restart: unless-stopped
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["data:/data"]
    shm_size: 512mb
    stop_grace_period: 25s

  ntfy:
    profiles: [ntfy]
    image: binwiederhier/ntfy
    command: serve
    restart: unless-stopped
    environment:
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
    depends_on: [redis]
    shm_size: 512mb
    healthcheck:
      disable: true

volumes:
  data:
  ntfy:
