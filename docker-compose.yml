# Postgres, two replicas of Flotilla and a proxy. docs/deployment.md shows how to write the .env file that this reads.
services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: flotilla
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env to the output of openssl rand -hex 24}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the temporary server of the first start answers on the socket.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=flotilla"]
      interval: 2s
      retries: 30

  flotilla:
    build: .
    deploy:
      replicas: 2
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
    environment:
      DATABASE_URL: postgres://flotilla:${POSTGRES_PASSWORD}@postgres:5432/flotilla
      ADMIN_TOKEN: ${ADMIN_TOKEN:?set it in .env to the output of openssl rand -hex 32}
      SECRETS_ENCRYPTION_KEY: ${SECRETS_ENCRYPTION_KEY:?set it in .env to the output of openssl rand -base64 32}
      PUBLIC_URL: ${PUBLIC_URL:-http://localhost:8080}
      FLOTILLA_ALLOW_PRIVATE_URLS: ${FLOTILLA_ALLOW_PRIVATE_URLS:-false}
      FLOTILLA_PROXY_HOPS: ${FLOTILLA_PROXY_HOPS:-1}
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 30s

  proxy:
    image: nginx:1.28-alpine
    restart: unless-stopped
    depends_on:
      flotilla:
        condition: service_healthy
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/nginx.conf:ro
    ports:
      - "127.0.0.1:8080:8080"
    user: nginx
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    ulimits:
      nofile: 65536
    sysctls:
      # nginx opens and closes a connection for each request, and would otherwise run out of ports.
      net.ipv4.tcp_tw_reuse: 1
    stop_grace_period: 30s

volumes:
  postgres:
