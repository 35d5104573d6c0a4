package org.headway.schema;

import java.util.List;
import org.headway.units.Dimension;

/** A checked table, in SI. Each column has one dimension. */
public record Columns(double[][] values, List<Dimension> dimensions) {
  public double[] get(int column) {
    return values[column];
  }

  public int rows() {
    return values[0].length;
  }

  public boolean is(int column, Dimension dimension) {
    return dimensions.get(column) == dimension;
  }
}
