package dev.mlv.http;

import dev.mlv.common.Failure;
import dev.mlv.common.Refusal;
import dev.mlv.database.DatabaseErrors;
import java.util.Locale;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Turns whatever a handler throws into {@code application/problem+json}. */
@RestControllerAdvice
class ProblemHandler {
  private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);
  private static final int FIELD_LENGTH_MAX = 100;

  @ExceptionHandler
  ResponseEntity<ProblemDetails> failed(Exception e) {
    return reply(explain(e));
  }

  /** The client has gone, so there is nobody to tell. */
  @ExceptionHandler(AsyncRequestNotUsableException.class)
  void disconnected() {}

  static ResponseEntity<ProblemDetails> reply(ProblemDetails problem) {
    ResponseEntity.BodyBuilder reply =
        ResponseEntity.status(problem.status()).contentType(MediaType.APPLICATION_PROBLEM_JSON);
    switch (problem.status()) {
      case 401 -> reply.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
      case 429, 503 -> reply.header(HttpHeaders.RETRY_AFTER, "1");
      default -> {}
    }
    return reply.body(problem);
  }

  /** For a status that the framework chose. The code is the status's name. */
  static ProblemDetails generic(int status, String detail) {
    String code = ProblemDetails.title(status).toLowerCase(Locale.ROOT).replace(' ', '-');
    return ProblemDetails.of(status, code, detail);
  }

  private static ProblemDetails explain(Exception e) {
    Refusal refusal = ExceptionUtils.throwableOfType(e, Refusal.class);
    if (refusal != null) {
      return ProblemDetails.of(refusal);
    }
    if (e instanceof HttpMessageNotReadableException) {
      return ProblemDetails.of(unreadable(e.getCause()));
    }
    if (e instanceof MethodArgumentTypeMismatchException mismatch) {
      return ProblemDetails.of(
          Refusal.invalid(mismatch.getName(), "is not of the form this route takes."));
    }
    if (e instanceof NoResourceFoundException) {
      return ProblemDetails.of(Refusal.notFound("such route; /docs lists them"));
    }
    if (e instanceof ErrorResponse response) {
      return generic(
          response.getStatusCode().value(), String.valueOf(response.getBody().getDetail()));
    }
    if (e instanceof MultipartException) {
      return ProblemDetails.of(Refusal.invalid("The body is not valid multipart/form-data."));
    }
    if (e instanceof Failure) {
      return ProblemDetails.of(503, "unavailable", String.valueOf(e.getMessage()));
    }
    if (DatabaseErrors.isUnavailable(e)) {
      LOG.warn("The database did not take a request: {}", e.getClass().getSimpleName());
      return ProblemDetails.of(
          503, "database-unavailable", "The database is unavailable. Try again.");
    }
    LOG.error("A request failed", e);
    return ProblemDetails.of(500, "internal-error", "The service failed; its log has the cause.");
  }

  private static Refusal unreadable(@Nullable Throwable cause) {
    if (cause instanceof MismatchedInputException mismatch && !mismatch.getPath().isEmpty()) {
      boolean unknown = cause instanceof UnrecognizedPropertyException;
      return Refusal.invalid(
          field(mismatch),
          unknown ? "is not a field of this request." : "has the wrong JSON type.");
    }
    if (cause instanceof JacksonException json && json.getLocation() != null) {
      return Refusal.invalid(
          "The body must be one JSON object with no field repeated: see line %d, column %d."
              .formatted(json.getLocation().getLineNr(), json.getLocation().getColumnNr()));
    }
    return Refusal.invalid("The body must be a JSON object.");
  }

  private static String field(JacksonException e) {
    StringBuilder path = new StringBuilder();
    for (JacksonException.Reference step : e.getPath()) {
      if (step.getPropertyName() == null) {
        path.append('[').append(step.getIndex()).append(']');
      } else {
        path.append(path.isEmpty() ? "" : ".").append(step.getPropertyName());
      }
    }
    return path.substring(0, Math.min(path.length(), FIELD_LENGTH_MAX));
  }
}
