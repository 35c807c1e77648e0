package dev.satisfier.blackbox.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMultimap;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Table;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Spec;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.collections4.MultiValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.eclipse.collections.api.list.ImmutableList;
import org.eclipse.collections.api.map.ImmutableMap;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.junit.jupiter.api.Test;

/** The containers of well-known libraries are looked into, although they are none of the JDK's. */
class LibraryContainersTest {
  @Spec
  record Guava(
      Multimap<@NotBlank String, Address> multimap,
      Table<String, @InRange(min = 1) Integer, ? extends Address> table,
      com.google.common.base.Optional<Address> optional) {}

  @Test
  void guava() {
    Guava bad =
        new Guava(
            ImmutableMultimap.of("k", Address.GOOD, "k", Address.BAD, "", Address.GOOD),
            ImmutableTable.of("row", 0, Address.BAD),
            com.google.common.base.Optional.of(Address.BAD));
    assertThat(Faults.of(LibraryContainersTest_GuavaSatisfier.spec(), bad))
        .containsExactly(
            "multimap.k[1].zip length",
            "multimap[\"\"] notBlank",
            "table.row[\"0\"] inRange",
            "table.row[\"0\"].zip length",
            "optional.zip length");
    Guava good =
        new Guava(
            ImmutableMultimap.of("k", Address.GOOD),
            ImmutableTable.of(),
            com.google.common.base.Optional.absent());
    assertThat(Faults.of(LibraryContainersTest_GuavaSatisfier.spec(), good)).isEmpty();
  }

  @Spec
  record Vavr(
      Seq<Address> seq,
      io.vavr.collection.Set<@NotBlank String> set,
      io.vavr.collection.Map<String, Address> map,
      Option<Address> option) {}

  @Test
  void vavr() {
    Vavr bad =
        new Vavr(
            io.vavr.collection.List.of(Address.BAD),
            io.vavr.collection.HashSet.of(""),
            io.vavr.collection.HashMap.of("k", Address.BAD),
            Option.some(Address.BAD));
    assertThat(Faults.of(LibraryContainersTest_VavrSatisfier.spec(), bad))
        .containsExactly(
            "seq[0].zip length", "set[0] notBlank", "map.k.zip length", "option.zip length");
    Vavr good =
        new Vavr(
            io.vavr.collection.List.of(Address.GOOD),
            io.vavr.collection.HashSet.of("a"),
            io.vavr.collection.HashMap.empty(),
            Option.none());
    assertThat(Faults.of(LibraryContainersTest_VavrSatisfier.spec(), good)).isEmpty();
  }

  @Spec
  record Others(
      MultiValuedMap<String, Address> commons,
      ImmutableList<Address> list,
      ImmutableMap<String, Address> map) {}

  @Test
  void commonsAndEclipseCollections() {
    Others bad =
        new Others(
            new ArrayListValuedHashMap<>(Map.of("k", Address.BAD)),
            FastList.newListWith(Address.BAD).toImmutable(),
            UnifiedMap.newWithKeysValues("k", Address.BAD).toImmutable());
    assertThat(Faults.of(LibraryContainersTest_OthersSatisfier.spec(), bad))
        .containsExactly("commons.k[0].zip length", "list[0].zip length", "map.k.zip length");
  }

  @Spec
  record Index<T, M extends Multimap<String, Address>>(ListMultimap<String, T> byName, M bounded) {}

  @Spec
  record Indexes(Index<@NotBlank String, ?> index) {}

  @Test
  void typeArgumentsBoundsAndTheRuleOnNullReachIntoThem() {
    ListMultimap<String, String> names = ArrayListMultimap.create();
    names.putAll("k", Arrays.asList("", null));
    Indexes bad = new Indexes(new Index<>(names, ImmutableMultimap.of("k", Address.BAD)));
    assertThat(Faults.of(LibraryContainersTest_IndexesSatisfier.spec(), bad))
        .containsExactly(
            "index.byName.k[0] notBlank",
            "index.byName.k[1] required",
            "index.bounded.k[0].zip length");
  }

  record Needed(
      @Required io.vavr.control.Option<String> vavr,
      @Required com.google.common.base.Optional<String> guava) {}

  @Test
  void requiredRefusesTheirEmptyOptionals() {
    Needed empty =
        new Needed(io.vavr.control.Option.none(), com.google.common.base.Optional.absent());
    assertThat(Faults.of(LibraryContainersTest_NeededSatisfier.spec(), empty))
        .containsExactly("vavr required", "guava required");
  }
}
