package org.headway.schema;

/**
 * One key of a file.
 *
 * @param usual its default as a user would write it; empty if it has none, or one that is worked
 *     out
 */
public record Key(String name, Type type, boolean required, String usual, String help) {
  public static Key required(String name, Type type, String help) {
    return new Key(name, type, true, "", help);
  }

  public static Key optional(String name, Type type, String help) {
    return new Key(name, type, false, "", help);
  }

  public static Key usual(String name, Type type, String usual, String help) {
    return new Key(name, type, false, usual, help);
  }
}
