FROM node:20-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
COPY --from=node /usr/local /usr/local
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package
RUN java -Djarmode=tools -jar target/mlv.jar extract --layers --destination target/layers

FROM eclipse-temurin:17-jre
WORKDIR /app
# The libraries change seldom, so they get a layer of their own.
COPY --from=build /src/target/layers/dependencies/ ./
COPY --from=build /src/target/layers/application/ ./
USER 10001:10001
EXPOSE 8080
# OpenBLAS is unpacked at start, and /tmp is the one place that need be writable.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=65", "-XX:+ExitOnOutOfMemoryError", "-Dorg.bytedeco.javacpp.cachedir=/tmp/javacpp", "-jar", "mlv.jar"]
CMD ["serve"]
