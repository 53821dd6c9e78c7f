package dev.mlv.fixings.live;

import static dev.mlv.access.Role.ADMIN;
import static dev.mlv.access.Role.AUDITOR;
import static dev.mlv.access.Role.CLIENT;
import static dev.mlv.access.Role.CUSTODIAN;
import static dev.mlv.access.Role.PRICE_FEED;

import dev.mlv.access.Allowed;
import dev.mlv.access.Anyone;
import dev.mlv.access.Caller;
import dev.mlv.common.MarketOrigin;
import dev.mlv.fixings.WithOrigin;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@RestController
class LiveController {
  private final LiveValues values;
  private final LiveStream stream;
  private final Snapshots snapshots;
  private final MarketOrigin origin;

  LiveController(LiveValues values, LiveStream stream, Snapshots snapshots, MarketOrigin origin) {
    this.values = values;
    this.stream = stream;
    this.snapshots = snapshots;
    this.origin = origin;
  }

  @Anyone
  @GetMapping("/v1/mlv/live")
  WithOrigin<LiveValue> current() {
    return WithOrigin.of(values.requireCurrent(), origin);
  }

  /** The header stops nginx from collecting events in its buffer. */
  @Allowed({ADMIN, AUDITOR, CUSTODIAN, PRICE_FEED, CLIENT})
  @GetMapping("/v1/mlv/live/stream")
  ResponseEntity<SseEmitter> follow(Caller caller) {
    return ResponseEntity.ok().header("X-Accel-Buffering", "no").body(stream.open(caller));
  }

  @Allowed(PRICE_FEED)
  @PostMapping("/v1/mlv/snapshots")
  Snapshots.Receipt post(Caller caller, @RequestBody SnapshotRequest request) {
    return snapshots.post(caller, request);
  }

  @Allowed(ADMIN)
  @PostMapping("/v1/mlv/live/held/{symbol}/release")
  LiveValue release(Caller caller, @PathVariable String symbol) {
    return snapshots.release(caller, symbol);
  }
}
