package dev.mlv.common;

import java.io.IOException;
import java.time.Duration;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.core5.concurrent.Cancellable;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.util.Timeout;

/** HTTP for the APIs of brokers and price providers, whose requests carry our keys. */
public final class VendorHttp {
  private VendorHttp() {}

  /** A client that repeats nothing by itself. The time-out is for connecting, and for each read. */
  public static CloseableHttpClient client(Duration timeout) {
    Timeout limit = Timeout.of(timeout);
    var timeouts = ConnectionConfig.custom().setConnectTimeout(limit).setSocketTimeout(limit);
    return HttpClients.custom()
        .setConnectionManager(
            PoolingHttpClientConnectionManagerBuilder.create()
                .setDefaultConnectionConfig(timeouts.build())
                .build())
        // A redirect would carry the keys to another host.
        .disableRedirectHandling()
        .disableAutomaticRetries()
        .disableCookieManagement()
        .build();
  }

  /** Reads the body. One that is too long is a {@link Failure}, and the rest is not waited for. */
  public static byte[] body(
      String vendor, Cancellable request, ClassicHttpResponse response, int bytesMax)
      throws IOException {
    HttpEntity entity = response.getEntity();
    byte[] body = entity == null ? new byte[0] : entity.getContent().readNBytes(bytesMax + 1);
    if (body.length > bytesMax) {
      request.cancel();
      throw new Failure(vendor + " sent more than " + (bytesMax >> 20) + " MB.");
    }
    return body;
  }
}
