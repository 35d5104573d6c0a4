package org.headway.curve;

import java.util.Arrays;

/** Straight lines between positive points on log-log axes, with one exponent beyond both ends. */
public final class PowerLawCurve implements Curve {
  private final double[] xs;
  private final double[] ys;
  private final double[] exponents;
  private final double outerExponent;

  public PowerLawCurve(double[] xs, double[] ys, double outerExponent) {
    this.xs = xs.clone();
    this.ys = ys.clone();
    this.outerExponent = outerExponent;
    exponents = new double[xs.length - 1];
    Arrays.setAll(exponents, i -> Math.log(ys[i + 1] / ys[i]) / Math.log(xs[i + 1] / xs[i]));
  }

  @Override
  public double at(double x) {
    int last = xs.length - 1;
    if (x <= xs[0] || x >= xs[last]) {
      int end = x <= xs[0] ? 0 : last;
      double ratio = x / xs[end];
      return ys[end] * (outerExponent == 1 ? ratio : Math.pow(ratio, outerExponent));
    }
    int i = Knots.interval(xs, xs.length, x);
    return ys[i] * Math.pow(x / xs[i], exponents[i]);
  }
}
