package org.headway.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a tree as YAML for a file in another folder, from which its paths must still lead home.
 */
public final class YamlText {
  private static final Pattern PLAIN =
      Pattern.compile("-?[\\p{L}\\p{N}][\\p{L}\\p{N} ._/%()+-]*(?<! )");
  private static final int WIDEST_INLINE = 80;

  private final Path folder;

  public YamlText(Path folder) {
    this.folder = folder;
  }

  /** Text as a YAML scalar that reads back the same. */
  public static String scalar(String text) {
    if (PLAIN.matcher(text).matches() && !text.equals("null")) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    text.chars()
        .forEach(
            c ->
                quoted.append(
                    c == '"' || c == '\\'
                        ? "\\" + (char) c
                        : Character.isISOControl(c) || c == '\u2028' || c == '\u2029'
                            ? String.format("\\u%04x", c)
                            : String.valueOf((char) c)));
    return quoted.append('"').toString();
  }

  /** The lines of a mapping, each after this indent. */
  public String block(Node.Mapping mapping, String indent) {
    StringBuilder text = new StringBuilder();
    mapping
        .entries()
        .forEach(
            (key, node) -> {
              text.append(indent).append(scalar(key)).append(':');
              String inline = inline(key, node);
              if (node instanceof Node.Mapping inner && inline.length() > WIDEST_INLINE) {
                text.append('\n').append(block(inner, indent + "  "));
              } else if (node instanceof Node.Sequence list && inline.length() > WIDEST_INLINE) {
                text.append('\n');
                for (Node item : list.items()) {
                  text.append(indent)
                      .append("  - ")
                      .append(
                          item instanceof Node.Mapping inner
                              ? block(inner, indent + "    ").stripLeading()
                              : inline(key, item) + "\n");
                }
              } else {
                text.append(' ').append(inline).append('\n');
              }
            });
    return text.toString();
  }

  private String inline(String key, Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().entrySet().stream()
          .map(entry -> scalar(entry.getKey()) + ": " + inline(entry.getKey(), entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream()
          .map(item -> inline("", item))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    String text = node.single().orElseThrow();
    return scalar(key.equals("file") ? pathTo(node.place().resolve(text)) : text);
  }

  private String pathTo(Path file) {
    try {
      Path target = file.toRealPath();
      Path from = folder.toRealPath();
      return (Objects.equals(target.getRoot(), from.getRoot()) ? from.relativize(target) : target)
          .toString()
          .replace('\\', '/');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
