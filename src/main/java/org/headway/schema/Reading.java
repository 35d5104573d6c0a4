package org.headway.schema;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.headway.document.Node;
import org.headway.document.Place;
import org.headway.document.SourceFile;
import org.headway.notice.Warning;
import org.headway.notice.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * What has been learnt while reading one input: its files, the defaults that were relied on, and
 * warnings. It also remembers work done on unchanged parts, so that each run of a study rebuilds
 * only what it varies. Once closed it no longer changes, and threads may share it.
 */
public final class Reading {
  private final Map<Path, SourceFile> files = new ConcurrentHashMap<>();
  private final Map<String, String> assumptions = new LinkedHashMap<>();
  private final Warnings warnings = new Warnings();
  private final IdentityHashMap<Node, Map<Type, Object>> checked = new IdentityHashMap<>();
  private final Map<Sources, Object> built = new HashMap<>();
  private volatile boolean closed;

  public SourceFile open(Path path, int mostMegabytes, Place namedAt, String key) {
    return files.computeIfAbsent(
        path, absent -> SourceFile.read(path, mostMegabytes, namedAt, key));
  }

  public void close() {
    closed = true;
  }

  public void assume(String path, String value) {
    if (!closed) {
      assumptions.putIfAbsent(path, value);
    }
  }

  public void warn(String code, String message) {
    if (!closed) {
      warnings.add(code, message);
    }
  }

  public List<SourceFile> files() {
    return files.values().stream().sorted(Comparator.comparing(SourceFile::path)).toList();
  }

  public Map<String, String> assumptions() {
    return Collections.unmodifiableMap(assumptions);
  }

  public List<Warning> warnings() {
    return warnings.list();
  }

  /** Builds something, unless it has been built from the same things before. */
  public <T> T once(Class<T> kind, List<?> from, Supplier<T> build) {
    Object known = built.get(new Sources(from));
    if (kind.isInstance(known)) {
      return kind.cast(known);
    }
    T made = build.get();
    if (!closed) {
      built.put(new Sources(from), made);
    }
    return made;
  }

  /** Before closing, every use of a node is checked, so that an alias has its own path. */
  @Nullable Object recall(Node node, Type type) {
    return closed ? checked.getOrDefault(node, Map.of()).get(type) : null;
  }

  void remember(Node node, Type type, Object value) {
    if (!closed) {
      checked.computeIfAbsent(node, key -> new IdentityHashMap<>()).put(type, value);
    }
  }

  /** Alike if they are the very same objects, or equal numbers. */
  private static final class Sources {
    private final List<?> parts;

    Sources(List<?> parts) {
      this.parts = parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Sources sources
          && sources.parts.size() == parts.size()
          && IntStream.range(0, parts.size())
              .allMatch(
                  i ->
                      parts.get(i) instanceof Double number
                          ? number.equals(sources.parts.get(i))
                          : parts.get(i) == sources.parts.get(i));
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(parts.get(0));
    }
  }
}
