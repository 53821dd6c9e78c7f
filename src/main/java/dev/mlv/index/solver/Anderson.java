package dev.mlv.index.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Anderson acceleration of a fixed-point iteration: it moves from the blend of recent points whose
 * residuals come closest to cancelling.
 */
final class Anderson {
  private static final int MEMORY = 6;

  /** A direction is dropped once the others explain all but this share of it. */
  private static final double INDEPENDENCE_MIN = 1e-6;

  private final Deque<Pair> recent = new ArrayDeque<>();

  /** The next point to try, given that the plain iteration would go to point + residual. */
  double[] next(double[] point, double[] residual) {
    Pair latest = new Pair(point, residual);
    // A residual that has grown shows that the map is not yet close to linear.
    if (!recent.isEmpty() && latest.norm() > recent.getFirst().norm()) {
      recent.clear();
    }
    List<Pair> basis = new ArrayList<>();
    Pair best = latest;
    for (Pair earlier : recent) {
      Pair direction = earlier.plus(-1, latest);
      double normBefore = direction.norm();
      for (Pair other : basis) {
        direction = direction.without(other);
      }
      if (direction.norm() > INDEPENDENCE_MIN * normBefore) {
        basis.add(direction);
        best = best.without(direction);
      }
    }
    recent.addFirst(latest);
    if (recent.size() > MEMORY) {
      recent.removeLast();
    }
    double[] next = Vectors.plus(best.point, 1, best.residual);
    // A move against the plain one heads for a fixed point that the plain iteration would leave.
    boolean agrees = Vectors.dot(Vectors.plus(next, -1, point), residual) > 0;
    return agrees ? next : Vectors.plus(point, 1, residual);
  }

  /** A point and its residual, or the difference of two such. */
  private static final class Pair {
    final double[] point;
    final double[] residual;

    Pair(double[] point, double[] residual) {
      this.point = point;
      this.residual = residual;
    }

    double norm() {
      return Math.sqrt(Vectors.dot(residual, residual));
    }

    Pair plus(double factor, Pair other) {
      return new Pair(
          Vectors.plus(point, factor, other.point), Vectors.plus(residual, factor, other.residual));
    }

    /** Moves along the direction until the residual is orthogonal to it. */
    Pair without(Pair direction) {
      double[] along = direction.residual;
      return plus(-Vectors.dot(residual, along) / Vectors.dot(along, along), direction);
    }
  }
}
