package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassFactory;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.declared.TypeParameters;
import dev.stubtrace.python.declared.TypeVariableInfo;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;

/** The calls that declare a type variable, an alias or a class. */
final class DeclaringCallRules {
  private final StubScope place;
  private final Symbol symbol;
  private final Expr.Call call;

  DeclaringCallRules(StubScope place, Symbol symbol, Expr.Call call) {
    this.place = place;
    this.symbol = symbol;
    this.call = call;
  }

  void check(Meaning meaning) {
    if (meaning instanceof Meaning.OfTypeVariable declared) {
      checkTypeVariable(declared.info());
    } else if (meaning instanceof Meaning.OfClass made) {
      made.info().factory().ifPresent(this::checkFactory);
    }
  }

  void checkAliasType() {
    checkGivenName(Code.ALIAS);
    Constants.keyword(call.keywords(), "type_params")
        .filter(
            listed ->
                !(listed instanceof Expr.Tuple tuple)
                    || TypeParameters.mentionedIn(place.site(), tuple.elts()).size()
                        != tuple.elts().size())
        .ifPresent(
            listed ->
                place.error(
                    listed.span(),
                    Code.ALIAS,
                    "type_params must be a tuple of type variables, written in place"));
  }

  private void checkTypeVariable(TypeVariableInfo info) {
    checkGivenName(Code.TYPE_VARIABLE);
    boolean isLimited = !info.written().constraints().isEmpty() || info.written().bound() != null;
    if (isLimited && info.kind() == Type.Variable.Kind.TYPE_VAR_TUPLE) {
      place.error(
          call.span(), Code.TYPE_VARIABLE, "a TypeVarTuple takes neither constraints nor a bound");
    } else {
      new TypeVariableRules(place)
          .checkDeclaration(info, call.keywords(), symbol.declaration().nameSpan());
    }
  }

  private void checkFactory(ClassFactory factory) {
    Site site = place.checking(place.site());
    factory.fields(site, call);
    if (factory == ClassFactory.TYPED_DICT) {
      checkGivenName(Code.TYPED_DICT);
      if (call.args().size() != 2
          || !(call.args().get(1) instanceof Expr.Dict dict)
          || dict.entries().stream().anyMatch(entry -> Constants.text(entry.key()).isEmpty())) {
        place.error(
            call.span(),
            Code.TYPED_DICT,
            "TypedDict takes a name and a dict whose keys are strings");
      } else {
        TypedDictRules.checkKeywords(place.stub(), place.site(), call.keywords());
      }
    } else if (factory == ClassFactory.NEW_TYPE) {
      checkGivenName(Code.BASE_CLASS);
      checkNewTypeBase(
          call.args().size() == 2
              ? place.program().expand(site.type(call.args().get(1)))
              : Types.NEVER);
    }
  }

  private void checkNewTypeBase(Type base) {
    if (base instanceof Type.Instance instance) {
      place
          .program()
          .classInfo(instance.name())
          .filter(info -> info.isProtocol() || info.isTypedDict())
          .ifPresent(
              info ->
                  place.error(
                      call.span(),
                      Code.BASE_CLASS,
                      "NewType needs a nominal class, and %s is matched by its structure"
                          .formatted(base)));
    } else if (!(base instanceof Type.Tuple
        || base instanceof Type.ClassObject
        || base instanceof Type.Unknown)) {
      place.error(call.span(), Code.BASE_CLASS, "NewType takes a name and one class");
    }
  }

  private void checkGivenName(Code code) {
    String name = symbol.name().simpleName();
    if (call.args().isEmpty() || !Constants.text(call.args().get(0)).equals(Optional.of(name))) {
      place.error(
          call.span(),
          code,
          "the first argument must be the name that it is assigned to, \"%s\"".formatted(name));
    }
  }
}
