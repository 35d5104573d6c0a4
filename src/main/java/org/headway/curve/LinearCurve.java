package org.headway.curve;

/** Straight lines between points, flat beyond the ends. */
public final class LinearCurve implements Curve {
  private final double[] xs;
  private final double[] ys;

  public LinearCurve(double[] xs, double[] ys) {
    this.xs = xs.clone();
    this.ys = ys.clone();
  }

  @Override
  public double at(double x) {
    int last = xs.length - 1;
    if (last == 0 || x <= xs[0]) {
      return ys[0];
    }
    if (x >= xs[last]) {
      return ys[last];
    }
    int i = Knots.interval(xs, xs.length, x);
    return ys[i] + (ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i]);
  }
}
