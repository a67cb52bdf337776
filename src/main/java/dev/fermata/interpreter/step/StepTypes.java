package dev.fermata.interpreter.step;

import dev.fermata.definition.Catalogue;
import dev.fermata.interpreter.Behaviour;
import dev.fermata.spi.StepHandler;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The catalogue of everything that a workflow's {@code type} may name. */
public final class StepTypes {
  private StepTypes() {}

  public static Catalogue catalogue(Collection<StepHandler> handlers) {
    var kinds =
        new ArrayList<Behaviour>(
            List.of(
                new DelayStep(),
                new WaitStep(),
                new GenerateCallbackStep(),
                new WaitForCallbackStep(),
                new ConditionStep(),
                new SwitchStep(),
                new ForkStep(),
                new MergeStep(),
                new LoopStep(),
                new BreakStep(),
                new GroupStep(),
                new TryStep(),
                new SetStep(),
                new WorkflowStep(),
                new FailStep(),
                new StopStep()));
    handlers.forEach(handler -> kinds.add(new CallStep(handler)));
    return new Catalogue(kinds);
  }
}
