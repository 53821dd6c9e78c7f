package dev.mlv.cli;

import java.util.concurrent.CountDownLatch;

/** Keeps a command running until Ctrl-C or SIGTERM, and then closes what it runs. */
final class ShutdownHook {
  private final CountDownLatch closed = new CountDownLatch(1);

  /** From now on, {@code close} runs however the process ends, short of a kill. */
  ShutdownHook(Runnable close) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  close.run();
                  closed.countDown();
                },
                "stop"));
  }

  void await() throws InterruptedException {
    closed.await();
  }
}
