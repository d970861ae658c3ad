# docker compose up -d && docker compose exec tiffin tiffin pair
services:
  tiffin:
    build: .
    restart: unless-stopped
    # Inserts that are on their way to Lunch Money are waited for.
    stop_grace_period: 90s
    # TIFFIN_PORT is the port on this machine. TIFFIN_HOST and TIFFIN_DATA give way to this mapping and to the volume.
    ports:
      - "127.0.0.1:${TIFFIN_PORT:-8484}:8484"
    # Each is taken from your shell or from .env, if it is set there. TIFFIN_INBOX is a path inside the container.
    environment:
      - LUNCHMONEY_TOKEN
      - LUNCHMONEY_URL
      - LUNCHMONEY_SETTLE_SECONDS
      - LUNCHMONEY_REQUESTS_PER_SECOND
      - LUNCHMONEY_REQUESTS_PER_MINUTE
      - LUNCHMONEY_REQUESTS_PER_HOUR
      - LUNCHMONEY_REQUESTS_PER_DAY
      - LUNCHMONEY_EVEN_SPACING
      - TIFFIN_API_KEY
      - TIFFIN_ALLOWED_HOSTS
      - TIFFIN_TRUSTED_PROXIES
      - TIFFIN_INBOX
      - TIFFIN_WEBHOOK_URL
      - TIFFIN_NOTIFY_URL
      - TIFFIN_PUBLIC_URL
      - TIFFIN_WEBHOOK_SECRET
      - TIFFIN_WEBHOOK_PREVIOUS_SECRET
      - HTTPS_PROXY
      - HTTP_PROXY
      - NO_PROXY
      - https_proxy
      - http_proxy
      - no_proxy
    volumes:
      - data:/data
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true

volumes:
  data:
