package dev.mlv.index.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The members of a window, in groups that each have a fixed share of the weight.
 *
 * @param names the members, for messages
 * @param groups every member is in exactly one, and their shares sum to 1
 */
public record Grouping(List<String> names, List<Group> groups) {
  /** Some members, by their places, and the share of the weight that they divide. */
  public static final class Group {
    final int[] places;
    final double share;

    public Group(int[] places, double share) {
      this.places = places.clone();
      this.share = share;
    }
  }

  public static Grouping inOneGroup(List<String> names) {
    return new Grouping(names, List.of(new Group(IntStream.range(0, names.size()).toArray(), 1)));
  }

  /** Whether the weights in some group may have a second stable fixed point. */
  public boolean hasSmallGroup() {
    return groups.stream()
        .anyMatch(group -> group.places.length > 1 && group.places.length < Solver.MANY_MEMBERS);
  }

  /** Equal weights within each group. */
  public double[] evenWeights() {
    return weights(Weighting.EQUAL, new double[names.size()]);
  }

  /** Applies the weighting within each group. */
  double[] weights(Weighting weighting, double[] variances) {
    double[] weights = new double[variances.length];
    for (Group group : groups) {
      double[] own = Arrays.stream(group.places).mapToDouble(place -> variances[place]).toArray();
      double[] within = own.length == 1 ? new double[] {1} : weighting.weights(own);
      for (int i = 0; i < within.length; i++) {
        weights[group.places[i]] = group.share * within[i];
      }
    }
    return weights;
  }
}
