package dev.mlv.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.net.http.HttpResponse;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** What the service answered. Values are picked by JSON pointer, such as {@code /items/0/id}. */
public record Reply(HttpResponse<String> response) {
  public int status() {
    return response.statusCode();
  }

  public String body() {
    return response.body();
  }

  public JsonNode json() {
    return Api.JSON.readTree(body());
  }

  public String text(String pointer) {
    var node = json().at(pointer);
    assertThat(node.isMissingNode() || node.isNull())
        .as("%s is absent from %s", pointer, body())
        .isFalse();
    return node.asString();
  }

  public BigDecimal decimal(String pointer) {
    return new BigDecimal(text(pointer));
  }

  public String id() {
    return ok().text("/id");
  }

  /** One field of each item of a list. */
  public List<String> each(String field) {
    return ok().json()
        .path("items")
        .valueStream()
        .map(item -> item.path(field).asString())
        .toList();
  }

  /** Asserts a status of 2xx. */
  public Reply ok() {
    assertThat(status()).as(body()).isBetween(200, 299);
    return this;
  }

  public Reply expect(int status) {
    assertThat(status()).as(body()).isEqualTo(status);
    return this;
  }

  public Reply refused(int status, String code) {
    assertThat(expect(status).text("/code")).as(body()).isEqualTo(code);
    return this;
  }
}
