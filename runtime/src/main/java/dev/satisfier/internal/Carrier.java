package dev.satisfier.internal;

/** Lets a public class hold something internal without a public accessor for it. */
public abstract class Carrier<C> {
  final C content;

  protected Carrier(C content) {
    this.content = content;
  }
}
