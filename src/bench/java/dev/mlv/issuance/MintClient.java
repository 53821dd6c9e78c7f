package dev.mlv.issuance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.util.UUID;

/** Just enough HTTP to place mints: the load shares the cores with what it measures. */
final class MintClient {
  private static final String BODY = "{\"assets\":[{\"asset\":\"USD\",\"quantity\":\"100.00\"}]}";
  private static final String LENGTH = "Content-Length: ";

  private final int port;
  private final String head;

  MintClient(int port, String key) {
    this.port = port;
    this.head =
        String.join(
            "\r\n",
            "POST /v1/mints HTTP/1.1",
            "Host: 127.0.0.1",
            "Authorization: Bearer " + key,
            "Content-Type: application/json",
            LENGTH + BODY.length(),
            "Idempotency-Key: ");
  }

  /** Sends one order after another, each of which must be accepted, and says how many. */
  long mintUntil(long endNanos) throws IOException {
    long count = 0;
    while (System.nanoTime() < endNanos) {
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
        socket.setTcpNoDelay(true);
        var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
        for (boolean open = true; open && System.nanoTime() < endNanos; count++) {
          String request = head + UUID.randomUUID() + "\r\n\r\n" + BODY;
          socket.getOutputStream().write(request.getBytes(ISO_8859_1));
          open = readReply(in);
        }
      }
    }
    return count;
  }

  /** Returns whether the server keeps the connection open. */
  private static boolean readReply(BufferedReader in) throws IOException {
    String status = in.readLine();
    boolean open = true;
    int length = -1;
    for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
      open &= !line.equals("Connection: close");
      length = line.startsWith(LENGTH) ? Integer.parseInt(line.substring(LENGTH.length())) : length;
    }
    if (!status.startsWith("HTTP/1.1 202") || length < 0 || in.skip(length) != length) {
      throw new IOException("The order was not accepted: " + status);
    }
    return open;
  }
}
