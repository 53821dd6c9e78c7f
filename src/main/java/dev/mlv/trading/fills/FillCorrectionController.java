package dev.mlv.trading.fills;

import static dev.mlv.access.Role.ADMIN;

import dev.mlv.access.Allowed;
import dev.mlv.access.Caller;
import dev.mlv.access.IdempotentCall;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class FillCorrectionController {
  private final FillCorrections corrections;

  FillCorrectionController(FillCorrections corrections) {
    this.corrections = corrections;
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/broker/orders/{id}/correct")
  ResponseEntity<String> correct(
      Caller caller,
      IdempotentCall call,
      @PathVariable String id,
      @RequestBody FillCorrections.Request request) {
    return call.once(HttpStatus.ACCEPTED, request, () -> corrections.request(caller, id, request));
  }
}
