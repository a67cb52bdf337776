package dev.fermata.bench.report;

import dev.fermata.bench.engine.EngineName;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one workload measured on one engine.
 *
 * @param notes what a reader must know before trusting the figures
 * @param failure why there are no figures
 */
public record Result(
    String workload,
    EngineName engine,
    String at,
    String commit,
    String machine,
    String options,
    double scale,
    List<Figure> figures,
    List<String> notes,
    @Nullable String failure) {

  Optional<Figure> figure(String name) {
    return figures.stream().filter(figure -> figure.name().equals(name)).findFirst();
  }
}
