package dev.satisfier.blackbox.shapes;

import dev.satisfier.annotation.Length;

record Address(@Length(min = 5, max = 5) String zip) {
  static final Address GOOD = new Address("94110");
  static final Address BAD = new Address("9");
}
