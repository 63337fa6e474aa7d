package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.InferredVariable;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The last check of the inferred types: would the code that ran against them type-check? */
public final class Clients {
  private final Evidence evidence;
  private final Map<Routine, InferredFunction> functions;
  private final Map<QualifiedName, InferredVariable> variables;
  private final Codebase whole;
  private final ClientOverrides overrides;
  private final UsableValues values;
  private final AcceptedArguments arguments;

  /** {@code outsiders} names the tests and scripts, which get no stubs. */
  public Clients(
      Evidence evidence,
      Collection<String> outsiders,
      Map<Routine, InferredFunction> functions,
      Map<QualifiedName, InferredVariable> variables) {
    this.evidence = evidence;
    this.functions = functions;
    this.variables = variables;
    this.whole = evidence.codebase().including(outsiders);
    StubView stubs = new StubView(functions, variables);
    ClientFacts facts = read(stubs);
    this.overrides = new ClientOverrides(evidence, whole);
    this.values = new UsableValues(evidence, new UseCheck(evidence, stubs), facts);
    this.arguments = new AcceptedArguments(evidence, facts);
  }

  /** The names of as many clients as are worth the time that reading takes. */
  public static List<String> affordable(List<ModuleFile> clients) {
    List<String> chosen = new ArrayList<>();
    long size = 0;
    for (ModuleFile client : clients) {
      long length = client.size();
      if (length > 0 && !Limit.CLIENT_BYTES.isExceededBy(size + length)) {
        size += length;
        chosen.add(client.name());
      }
    }
    return chosen;
  }

  /** The names that the modules and their clients import, which the stubs have to export. */
  public Set<QualifiedName> importedNames() {
    return whole.importedNames();
  }

  public Map<Routine, InferredFunction> fittedFunctions() {
    Map<Routine, InferredFunction> fitted = new LinkedHashMap<>(functions);
    fitted.replaceAll(this::fit);
    return fitted;
  }

  public Map<QualifiedName, InferredVariable> fittedVariables() {
    Map<QualifiedName, InferredVariable> fitted = new HashMap<>(variables);
    fitted.replaceAll(
        (name, finding) ->
            new InferredVariable(
                values.fit(evidence.codebase().variable(name), finding.inferred()),
                overrides.fitQualifier(evidence.codebase().variable(name), finding),
                finding.isRebound()));
    return fitted;
  }

  private ClientFacts read(StubView stubs) {
    Codebase library = evidence.codebase();

    Set<String> added = new HashSet<>();
    List<ModuleScope> clients = new ArrayList<>();
    for (Scope scope : whole.scopes()) {
      if (scope instanceof ModuleScope module) {
        if (!library.holds(module.name())) {
          added.add(module.name().module());
          clients.add(module);
        } else if (usesOtherPackage(module)) {
          clients.add(module);
        }
      }
    }
    return new ClientReader(evidence, whole, added, stubs).read(clients);
  }

  private boolean usesOtherPackage(ModuleScope module) {
    String root = ModuleNames.parts(module.name().module()).get(0);
    return module.symbols().stream()
        .anyMatch(
            symbol ->
                symbol.declaration() instanceof Declaration.OfImport from
                    && !ModuleNames.isWithin(from.module(), root)
                    && evidence.codebase().holds(new QualifiedName(from.module(), "")));
  }

  private InferredFunction fit(Routine routine, InferredFunction finding) {
    InferredSignature single = fit(routine, finding.single());
    return new InferredFunction(
        finding.signatures().stream()
            .map(one -> sharingChanges(one, finding.single(), single))
            .toList(),
        single,
        finding.plain(),
        finding.decorated().map(one -> StubView.isPlainCall(routine) ? fit(routine, one) : one),
        finding.seen());
  }

  /** An overload changes wherever it said the same as the single signature. */
  private static InferredSignature sharingChanges(
      InferredSignature overload, InferredSignature before, InferredSignature after) {
    InferredSignature changed =
        overload.result().equals(before.result()) ? overload.withResult(after.result()) : overload;
    for (int i = 0; i < overload.parameters().size(); i++) {
      if (overload.parameter(i).equals(before.parameter(i))) {
        changed = changed.withParameter(i, after.parameter(i));
      }
    }
    return changed;
  }

  private InferredSignature fit(Routine routine, InferredSignature signature) {
    InferredSignature fitted =
        signature.withResult(
            values.fit(
                new Slot.OfResult(routine), overrides.fitResult(routine, signature.result())));
    for (int position : routine.argumentPositions()) {
      fitted =
          fitted.withParameter(
              position,
              arguments.fit(
                  new Slot.OfParameter(routine, position), signature.parameter(position)));
    }
    return fitted;
  }
}
