package dev.stubtrace.inferrer.propose;

import java.util.List;

/** Offers other types than the plain one. It sees the evidence, and no other rule's answer. */
public interface Rule {
  /** The best first. Whether the code can take them is not the rule's concern. */
  List<Proposal> propose(Bounds bounds);
}
