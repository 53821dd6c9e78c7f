package dev.mlv.research;

import dev.mlv.common.Refusal;
import dev.mlv.index.Anchor;
import dev.mlv.index.Estimator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The paper's experiment on how many assets the MLV needs. It simulates real returns, hides them
 * behind the prices of n assets, and compares the correlations of the estimate with the true ones.
 *
 * @param assets the size N of the simulated market, which runs for 10N days
 * @param stride the days between the ends of successive windows, which are 3N days long
 */
public record AccuracyExperiment(int assets, int runs, int stride, long seed) {
  private static final int ASSETS_MIN = 20;
  private static final int ASSETS_MAX = 1000;
  private static final int RUNS_MAX = 1000;
  private static final int SIZES = 10;
  private static final int SIZE_MIN = 10;
  private static final int DAYS_PER_ASSET = 10;
  private static final int WINDOW_DAYS_PER_ASSET = 3;

  /**
   * The error when so many assets are observed.
   *
   * @param standardError of the mean over runs; NaN if there was only one
   */
  public record Result(int assets, double rmse, double standardError) {}

  public AccuracyExperiment {
    if (assets < ASSETS_MIN || assets > ASSETS_MAX) {
      throw Refusal.invalid("--assets", "must be from " + ASSETS_MIN + " to " + ASSETS_MAX + ".");
    }
    if (runs < 1 || runs > RUNS_MAX) {
      throw Refusal.invalid("--runs", "must be from 1 to " + RUNS_MAX + ".");
    }
    if (stride < 1) {
      throw Refusal.invalid("--stride", "must be at least 1.");
    }
  }

  /** Three windows, which is as many as fit without overlap. */
  public static int defaultStride(int assets) {
    return (DAYS_PER_ASSET - WINDOW_DAYS_PER_ASSET) * assets / 2;
  }

  /** The number of windows in each run. */
  public int windows() {
    return (DAYS_PER_ASSET - WINDOW_DAYS_PER_ASSET) * assets / stride + 1;
  }

  /** Runs on all cores. Each run has a seed of its own, so their order does not matter. */
  public List<Result> run(Runnable afterEachWindow) {
    long[] seeds = new Random(seed).longs(runs).toArray();
    List<double[]> errors =
        Arrays.stream(seeds).parallel().mapToObj(s -> errors(s, afterEachWindow)).toList();
    int[] sizes = sizes();
    return IntStream.range(0, sizes.length)
        .mapToObj(i -> summary(sizes[i], errors.stream().mapToDouble(run -> run[i]).toArray()))
        .toList();
  }

  /** Tenths of the market, leaving out any too small for the estimator. */
  private int[] sizes() {
    return IntStream.rangeClosed(1, SIZES)
        .map(tenths -> tenths * assets / SIZES)
        .filter(size -> size >= SIZE_MIN)
        .toArray();
  }

  /** One run's error at each size, averaged over its windows. */
  private double[] errors(long runSeed, Runnable afterEachWindow) {
    Random random = new Random(runSeed);
    double[][] real = HeavyTailedReturns.draw(random, DAYS_PER_ASSET * assets, assets);
    List<int[]> picks = Arrays.stream(sizes()).mapToObj(size -> pick(random, size)).toList();
    Estimator estimator = new Estimator(Anchor.INVERSE_VARIANCE);
    double[] errors = new double[picks.size()];
    for (int window = 0; window < windows(); window++) {
      int first = window * stride;
      double[][] days = Arrays.copyOfRange(real, first, first + WINDOW_DAYS_PER_ASSET * assets);
      double[][] truth = Kendall.correlations(days);
      for (int i = 0; i < errors.length; i++) {
        double[][] estimate = estimator.realReturns(priceReturns(days, picks.get(i)));
        errors[i] += rmse(Kendall.correlations(estimate), truth, picks.get(i)) / windows();
      }
      afterEachWindow.run();
    }
    return errors;
  }

  /** The first asset, in which prices are quoted, and others at random. */
  private int[] pick(Random random, int size) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, assets).boxed().toList());
    Collections.shuffle(order.subList(1, assets), random);
    return order.stream().limit(size).mapToInt(Integer::intValue).toArray();
  }

  private static double[][] priceReturns(double[][] real, int[] picked) {
    return Arrays.stream(real)
        .map(day -> Arrays.stream(picked).mapToDouble(asset -> day[asset] - day[0]).toArray())
        .toArray(double[][]::new);
  }

  private static double rmse(double[][] estimate, double[][] truth, int[] picked) {
    double squares = 0;
    for (int i = 0; i < picked.length; i++) {
      for (int j = 0; j < i; j++) {
        double error = estimate[i][j] - truth[picked[i]][picked[j]];
        squares += error * error;
      }
    }
    return Math.sqrt(squares / (picked.length * (picked.length - 1) / 2.0));
  }

  private static Result summary(int size, double[] errors) {
    double mean = Arrays.stream(errors).sum() / errors.length;
    double squares = Arrays.stream(errors).map(error -> (error - mean) * (error - mean)).sum();
    return new Result(size, mean, Math.sqrt(squares / (errors.length - 1) / errors.length));
  }
}
