spring:
  application.name: mlv
  main.banner-mode: off
  datasource:
    url: ${mlv.database.url}
    username: ${mlv.database.user:}
    password: ${mlv.database.password:}
    hikari:
      maximum-pool-size: 20
      minimum-idle: 2
      connection-timeout: 5000
  jackson:
    deserialization:
      fail-on-unknown-properties: true
      fail-on-trailing-tokens: true
    read.strict-duplicate-detection: true
  jpa:
    open-in-view: false
    # Flyway makes the schema.
    hibernate.ddl-auto: validate
    # There are no XML mappings or validation constraints, and looking for them slows the start.
    properties:
      hibernate.xml_mapping_enabled: false
      jakarta.persistence.validation.mode: none
  mvc.formcontent.filter.enabled: false
  servlet.multipart:
    max-file-size: 1GB
    max-request-size: 1GB
    # Nothing is spooled until the caller's key has been checked.
    resolve-lazily: true
  session.jdbc.initialize-schema: never
  autoconfigure.exclude:
    # Nobody signs in with a generated password.
    - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
    # Routes do their own paging, and requests are timed as a whole.
    - org.springframework.boot.data.autoconfigure.web.DataWebAutoConfiguration
    - org.springframework.boot.data.autoconfigure.metrics.DataRepositoryMetricsAutoConfiguration

server:
  port: ${mlv.port:8080}
  shutdown: graceful
  # An upload may hold a file for each of 5,000 instruments.
  tomcat.max-part-count: 5100

db-scheduler:
  threads: 6
  polling-interval: 500ms
  heartbeat-interval: 5s
  missed-heartbeats-limit: 4
  shutdown-max-wait: 20s
  delay-startup-until-context-ready: true

management:
  endpoints.web.exposure.include: health,prometheus
  endpoint.health:
    probes.enabled: true
    show-details: always
    status.order: down,out-of-service,degraded,up,unknown
    group.readiness.include: readinessState,db
  health.diskspace.enabled: false
  # Timing each security filter costs more than the filters do.
  observations.enable.spring.security: false

logging.level:
  root: warn
  dev.mlv: info
  # Hibernate would log each error that it also throws, with the row's values.
  org.hibernate.orm.jdbc.error: "off"
  # Launcher explains a failed start in one line.
  org.springframework.boot.SpringApplication: "off"
  org.springframework.boot.diagnostics: "off"
  org.springframework.boot.web.server.servlet.context: error
