package dev.mlv.http;

import dev.mlv.common.Refusal;
import dev.mlv.market.InputFile;
import dev.mlv.market.ReadOption;
import dev.mlv.market.ReadOptions;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;

/** A small file that is sent as a request's whole body, and the query's options for reading it. */
public final class RequestFiles {
  private static final int BYTES_MAX = 4 << 20;
  private static final List<ReadOption> READ_OPTIONS =
      List.of(ReadOption.DATE_ORDER, ReadOption.DECIMAL, ReadOption.ENCODING, ReadOption.SHEET);

  private RequestFiles() {}

  /**
   * Call this before reading a parameter. curl labels a file as a form, and the server would then
   * consume the body to parse it.
   */
  public static InputFile body(String name, HttpServletRequest request) throws IOException {
    if (String.valueOf(request.getContentType()).startsWith("multipart/")) {
      throw Refusal.invalid("Send the file itself as the body, as curl does with --data-binary.");
    }
    byte[] bytes = request.getInputStream().readNBytes(BYTES_MAX + 1);
    if (bytes.length > BYTES_MAX) {
      throw Refusal.tooLarge("The file must be at most " + (BYTES_MAX >> 20) + " MB.");
    }
    return InputFile.of(name, bytes);
  }

  public static ReadOptions options(HttpServletRequest request) {
    ReadOptions options = ReadOptions.DEFAULT;
    for (ReadOption option : READ_OPTIONS) {
      options = options.with(option, request.getParameter(option.code()));
    }
    return options;
  }
}
