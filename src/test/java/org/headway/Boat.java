package org.headway;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** A random but sensible jet boat, in SI. */
public record Boat(
    double mass,
    double speed,
    double dragShare,
    int jets,
    double jetRatio,
    double height,
    String engine,
    double addedMass,
    double deduction) {
  public static Arbitrary<Boat> any() {
    return Arbitraries.longs()
        .map(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              return new Boat(
                  Math.exp(random.nextDouble(Math.log(3e3), Math.log(2e6))),
                  random.nextDouble(10, 24),
                  random.nextDouble(0.04, 0.14),
                  random.nextInt(1, 5),
                  random.nextDouble(1.4, 2.1),
                  random.nextDouble(0, 0.5),
                  List.of("diesel", "diesel", "gas_turbine", "electric").get(random.nextInt(4)),
                  random.nextDouble(0, 0.15),
                  random.nextDouble(-0.03, 0.1));
            })
        .withoutEdgeCases();
  }

  public double resistance() {
    return dragShare * mass * 9.81;
  }

  public String yaml() {
    return yaml(false);
  }

  /** The conversions are written out here, apart from those under test. */
  public String yaml(boolean imperial) {
    double jet = jetRatio * speed;
    double flow = resistance() / jets / (1025 * (jet - 0.95 * speed));
    double power =
        1025 * flow * (1.02 * jet * jet - 0.72 * speed * speed + 19.6 * height) / 2 / 0.88;
    double rpm = 185 * Math.pow(10 + 0.037 * speed * speed, 0.75) / Math.sqrt(flow);
    DoubleFunction<String> length = value -> imperial ? value / 0.0254 + " in" : value + " m";
    DoubleFunction<String> pace = value -> imperial ? value / 0.44704 + " mph" : value + " m/s";
    DoubleFunction<String> force =
        value -> imperial ? value / 4.4482216152605 + " lbf" : value + " N";
    DoubleFunction<String> watts =
        value -> imperial ? value / 745.69987158227 + " hp" : value + " W";
    return """
    format: 1
    hull:
      displacement: %s
      added_mass: %s
      thrust_deduction: %s
      resistance: {method: table, points: [[%s, %s], [%s, %s], [%s, %s]]}
    drives:
      - names: %s
        engine: {type: %s, rated_power: %s, rated_speed: %s}
        gearbox: {ratio: %s}
        propulsor:
          type: waterjet
          nozzle_diameter: %s
          nozzle_height: %s
          design: {ship_speed: %s, shaft_power: %s, shaft_speed: %s rpm}
    """
        .formatted(
            imperial ? mass / 0.45359237 + " lb" : mass + " kg",
            imperial ? 100 * addedMass + " %" : addedMass,
            deduction,
            pace.apply(0.4 * speed),
            force.apply(0.25 * resistance()),
            pace.apply(speed),
            force.apply(resistance()),
            pace.apply(1.3 * speed),
            force.apply(1.5 * resistance()),
            IntStream.range(0, jets).mapToObj(i -> "jet" + i).toList(),
            engine,
            watts.apply(1.1 * power),
            imperial ? "35 rps" : "2100 rpm",
            2100 / (1.02 * rpm),
            length.apply(Math.sqrt(4 * flow / jet / Math.PI)),
            length.apply(height),
            pace.apply(speed),
            watts.apply(power),
            rpm);
  }
}
