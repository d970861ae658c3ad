# docker compose up -d && docker compose exec tiffin tiffin pair
services:
  tiffin:
    build: .
    restart: unless-stopped
    # Inserts that are on their way to Lunch Money are waited for.
    stop_grace_period: 90s
    ports:
      - "127.0.0.1:8484:8484"
    # Each is taken from your shell or from .env, if it is set there.
    environment:
      - LUNCHMONEY_TOKEN
      - TIFFIN_ALLOWED_HOSTS
      - TIFFIN_TRUSTED_PROXIES
      - TIFFIN_WEBHOOK_URL
      - TIFFIN_WEBHOOK_SECRET
      - TIFFIN_WEBHOOK_PREVIOUS_SECRET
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
