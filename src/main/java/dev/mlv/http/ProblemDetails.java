package dev.mlv.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mlv.common.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** An error as a client sees it: RFC 9457, with a stable {@code code} and the field at fault. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProblemDetails(
    int status, String title, String code, String detail, @Nullable String field) {
  public static ProblemDetails of(int status, String code, String detail) {
    return new ProblemDetails(status, title(status), code, detail, null);
  }

  public static ProblemDetails of(Refusal refusal) {
    int status = refusal.status();
    return new ProblemDetails(
        status, title(status), refusal.code(), refusal.getMessage(), refusal.field());
  }

  public static String title(int status) {
    HttpStatus known = HttpStatus.resolve(status);
    return known == null ? "Error" : known.getReasonPhrase();
  }
}
