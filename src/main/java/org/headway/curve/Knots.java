package org.headway.curve;

/** Searches rising abscissae. */
public final class Knots {
  private Knots() {}

  /** The i for which knots[i] ≤ x < knots[i + 1], kept within the first {@code count} knots. */
  public static int interval(double[] knots, int count, double x) {
    int low = 0;
    int high = count - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (knots[middle] <= x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The cubic through two values with these slopes, at the share t of an interval of this width.
   */
  public static double hermite(
      double t, double width, double y0, double slope0, double y1, double slope1) {
    double rise = y1 - y0;
    double first = slope0 * width;
    double last = slope1 * width;
    return y0 + t * (first + t * (3 * rise - 2 * first - last + t * (first + last - 2 * rise)));
  }
}
