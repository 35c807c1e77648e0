package example;

import dev.satisfier.annotation.Spec;
import example.model.Address;
import example.model.Page;

@Spec
public record Customer(Address home, Page<Address> former) {}
