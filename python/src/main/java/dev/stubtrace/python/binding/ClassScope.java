package dev.stubtrace.python.binding;

import dev.stubtrace.python.syntax.Stmt;

/** The body of a class statement, with the attributes that its methods assign. */
public final class ClassScope extends Scope {
  private final Scope parent;
  private final Stmt.ClassDef node;

  ClassScope(Scope parent, Stmt.ClassDef node) {
    super(parent.name().member(node.name()));
    this.parent = parent;
    this.node = node;
  }

  public Scope parent() {
    return parent;
  }

  public Stmt.ClassDef node() {
    return node;
  }

  @Override
  public ModuleScope module() {
    return parent.module();
  }
}
