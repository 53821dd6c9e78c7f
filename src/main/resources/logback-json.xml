<!-- How serve logs: one JSON object a line, in the Elastic Common Schema, on standard error. -->
<configuration>
  <include resource="org/springframework/boot/logging/logback/defaults.xml"/>

  <appender name="CONSOLE" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder class="org.springframework.boot.logging.logback.StructuredLogEncoder">
      <format>ecs</format>
      <charset>UTF-8</charset>
    </encoder>
  </appender>

  <logger name="dev.mlv.http.requests" level="DEBUG"/>

  <root level="WARN">
    <appender-ref ref="CONSOLE"/>
  </root>
</configuration>
