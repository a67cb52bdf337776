package dev.fermata.worker;

import dev.fermata.connector.EgressGuard;
import dev.fermata.connector.HttpStep;
import dev.fermata.definition.Catalogue;
import dev.fermata.definition.DefinitionReader;
import dev.fermata.interpreter.step.StepTypes;
import dev.fermata.platform.Settings;
import dev.fermata.spi.StepHandler;
import dev.fermata.value.BadValueException;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Puts the step types together, as the one package that sees the interpreter and connectors. */
@Singleton
class Wiring {

  @Produces
  @Singleton
  HttpStep httpStep(Settings settings) {
    try {
      return new HttpStep(
          new EgressGuard(settings.egressAllow(), settings.stores()), settings.limits());
    } catch (BadValueException e) {
      throw Settings.refuse(e.getMessage());
    }
  }

  void close(@Disposes HttpStep http) {
    http.close();
  }

  @Produces
  @Singleton
  Plugins plugins(HttpStep http, Settings settings) {
    Catalogue builtIn = catalogue(http, List.of());
    var plugins =
        new Plugins(
            name -> name.equals("task") || builtIn.find(name) != null,
            settings.limits(),
            Plugins.TIME_TO_LOAD);
    Path folder = settings.pluginFolder();
    if (folder != null) {
      try {
        plugins.load(folder);
      } catch (IOException e) {
        throw Settings.refuse("FERMATA_PLUGIN_DIR: the folder cannot be read: " + e);
      }
    }
    return plugins;
  }

  void unload(@Disposes Plugins plugins) {
    plugins.close();
  }

  @Produces
  @Singleton
  DefinitionReader definitionReader(HttpStep http, Plugins plugins, Settings settings) {
    return new DefinitionReader(catalogue(http, plugins.handlers()), settings.limits());
  }

  /** The one place that lists built-in handlers, so that no plug-in can take one's name. */
  private static Catalogue catalogue(HttpStep http, List<StepHandler> plugins) {
    return StepTypes.catalogue(http, plugins);
  }
}
