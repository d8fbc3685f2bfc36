FROM caddy:2 AS proxy
RUN adduser -D -H -u 10002 proxy && chown -R proxy /data /config
COPY --chmod=644 deploy/Caddyfile /etc/caddy/Caddyfile
USER proxy


FROM python:3.11-slim-bookworm AS build
ENV UV_PROJECT_ENVIRONMENT=/opt/readback
WORKDIR /source
RUN pip install --no-cache-dir "uv>=0.8"
COPY . .
RUN uv sync --frozen --no-dev --no-editable --compile-bytecode --no-cache


FROM python:3.11-slim-bookworm AS readback
RUN useradd --uid 10001 --user-group --home-dir /var/lib/readback --no-create-home readback \
 && install -d -o readback -g readback -m 700 /var/lib/readback /var/backups/readback
COPY --from=build /opt/readback /opt/readback
ENV PATH=/opt/readback/bin:$PATH READBACK_DATA=/var/lib/readback
USER readback
CMD ["readback", "help"]
