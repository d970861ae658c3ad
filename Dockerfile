FROM node:22-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
# The page and the extension are built with npm.
COPY --from=node /usr/local/bin/node /usr/local/bin/
COPY --from=node /usr/local/lib/node_modules/npm /usr/local/lib/node_modules/npm
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm
WORKDIR /source
COPY . .
RUN mvn -B -q -DskipTests -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 --user-group --no-create-home tiffin \
    && install -d -o tiffin -g tiffin -m 700 /data
# The archive of classes must be made by the Java that will use it.
RUN --mount=from=build,source=/source,target=/source \
    /source/scripts/install-jar /source/backend/target/tiffin.jar /opt/tiffin
COPY --chmod=755 deploy/tiffin deploy/health-check /usr/local/bin/
# Loopback inside a container cannot be published. Who can connect is decided by the port mapping.
ENV TIFFIN_HOST=0.0.0.0 TIFFIN_DATA=/data LANG=C.UTF-8
USER 10001
VOLUME /data
EXPOSE 8484
HEALTHCHECK --interval=30s --timeout=5s --start-period=60s CMD ["health-check"]
ENTRYPOINT ["tiffin"]
CMD ["serve"]
