package dev.satisfier.blackbox.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.SpecOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Entities, proxies and lazy collections of the real Hibernate ORM, on a database in memory. */
@Tag("once")
class EntitiesTest {
  private static final Map<String, String> SOURCES =
      Map.of(
          "Stored",
          """
          import jakarta.persistence.*;
          @MappedSuperclass public abstract class Stored {
            @Id @Positive private Long id;
            public Long getId() { return id; }
          }
          """,
          "Owner",
          """
          import jakarta.persistence.*;
          @Entity public class Owner extends Stored {
            @NotBlank String name;
            @Sensitive @Size(min = 9) private String pin;
            @OneToMany(mappedBy = "owner") @Size(min = 2) private List<@Valid Pet> pets = new ArrayList<>();
            public String getName() { return name; }
            public String getPin() { return pin; }
            public List<Pet> getPets() { return pets; }
          }
          """,
          "Pet",
          """
          import jakarta.persistence.*;
          @Entity public class Pet extends Stored {
            @Min(0) private int age;
            @ManyToOne(fetch = FetchType.LAZY) @NotNull @Valid private Owner owner;
            public int getAge() { return age; }
            public Owner getOwner() { return owner; }
          }
          """);

  private static final Hibernate HIBERNATE = new Hibernate(Hibernate.CLOCK);

  @AutoClose private static Compiled compiled;
  @AutoClose private static SessionFactory database;

  @BeforeAll
  static void fillDatabase(@TempDir Path folder) throws Exception {
    compiled = new Compiled(Compiled.Compiler.JAVAC, "all", folder, SOURCES);
    database =
        new Configuration(
                new BootstrapServiceRegistryBuilder().applyClassLoader(compiled.loader).build())
            .addAnnotatedClasses(compiled.type("Owner"), compiled.type("Pet"))
            .setProperty(AvailableSettings.JAKARTA_JDBC_URL, "jdbc:h2:mem:entities")
            .setProperty(AvailableSettings.JAKARTA_VALIDATION_MODE, "none")
            .setProperty(AvailableSettings.HBM2DDL_AUTO, "create")
            .setProperty(AvailableSettings.GENERATE_STATISTICS, true)
            .buildSessionFactory();
    database.inTransaction(
        session ->
            Stream.of(
                    "insert into Owner (id, name, pin) values (1, ' ', 'hush'), (2, 'Ann', null)",
                    "insert into Pet (id, age, owner_id) values (1, -1, 1), (2, 3, 2)")
                .forEach(insert -> session.createNativeMutationQuery(insert).executeUpdate()));
  }

  @Test
  void aLazyCollectionIsCheckedOnlyOnceItIsLoaded() throws Exception {
    try (Session session = database.openSession()) {
      Object owner = session.find(compiled.type("Owner"), 1L);
      assertThat(faultsWithoutLoading("Owner", owner))
          .containsExactly("[name] notBlank", "[pin] size");
      org.hibernate.Hibernate.initialize(read(owner, "Owner", "getPets"));
      assertThat(faultsWithoutLoading("Owner", owner))
          .containsExactly("[name] notBlank", "[pets, 0, age] min", "[pets] size", "[pin] size");
    }
  }

  @Test
  void aProxyInAnAssociationStaysUnloaded() throws Exception {
    Object pet;
    try (Session session = database.openSession()) {
      pet = session.find(compiled.type("Pet"), 1L);
      assertThat(faultsWithoutLoading("Pet", pet)).containsExactly("[age] min");
    }
    assertThat(faultsWithoutLoading("Pet", pet)).containsExactly("[age] min");
  }

  @Test
  void aProxyOnItsOwnStaysUnloaded() throws Exception {
    try (Session session = database.openSession()) {
      Object owner = session.getReference(compiled.type("Owner"), 1L);
      assertThat(faultsWithoutLoading("Owner", owner)).isEmpty();
    }
  }

  /** A provider reads the proxy's own fields, which are empty. */
  @Test
  void aLoadedProxyIsCheckedAsItsEntityAndKeepsItsSecrets() throws Exception {
    try (Session session = database.openSession()) {
      Expectation<Object> spec = compiled.spec("Owner", SpecOptions.defaults());
      Object valid = session.getReference(compiled.type("Owner"), 2L);
      Object faulty = session.getReference(compiled.type("Owner"), 1L);
      org.hibernate.Hibernate.initialize(valid);
      org.hibernate.Hibernate.initialize(faulty);
      assertThat(spec.exec(valid).mismatches()).isEmpty();
      assertThat(Hibernate.faults(spec.exec(faulty)))
          .containsExactly("[name] notBlank", "[pin] size");
      assertThat(spec.exec(faulty).toString()).contains("pin").doesNotContain("hush");
    }
  }

  private static List<String> faultsWithoutLoading(String type, Object entity) throws Exception {
    Expectation<Object> spec = compiled.spec(type, SpecOptions.defaults());
    long statements = database.getStatistics().getPrepareStatementCount();
    List<String> ours = Hibernate.faults(spec.exec(entity));
    assertThat(spec.test(entity)).isEqualTo(ours.isEmpty());
    assertThat(spec.exec(entity).toString()).doesNotContain("hush");
    assertThat(database.getStatistics().getPrepareStatementCount()).isEqualTo(statements);
    assertThat(ours).isEqualTo(HIBERNATE.faults(entity));
    return ours;
  }

  private static Object read(Object entity, String type, String getter) throws Exception {
    return compiled.type(type).getMethod(getter).invoke(entity);
  }
}
