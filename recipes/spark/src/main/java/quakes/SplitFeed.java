package quakes;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.size;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.udf;

import dev.satisfier.UnsatisfiedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.function.ForeachFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataType;

/** Splits a GeoJSON earthquake feed into good rows, and rejected rows with their reasons. */
public final class SplitFeed {
  private static final String FEED =
      """
      features array<struct<
        id: string,
        properties: struct<mag: double, gap: double, rms: double, type: string, url: string>,
        geometry: struct<coordinates: array<double>>>>""";
  private static final String REASONS =
      "array<struct<path: string, code: string, message: string>>";

  private SplitFeed() {}

  /** Takes the feed's file and a folder, whose "good" and "rejected" are replaced. */
  public static void main(String[] arguments) {
    if (arguments.length != 2 || !Files.isRegularFile(Path.of(arguments[0]))) {
      System.err.println("Name a GeoJSON feed that exists: mvn compile exec:exec -Dfeed=FILE");
      System.exit(2);
    }
    Path out = Path.of(arguments[1]).toAbsolutePath();
    SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.warehouse.dir", out.resolve("warehouse").toString())
            .getOrCreate();
    try {
      Dataset<Row> events = read(spark, arguments[0]);
      split(events, out);
      summarize(spark, out);
      insist(events);
    } finally {
      spark.stop();
    }
  }

  private static Dataset<Row> read(SparkSession spark, String feed) {
    return spark
        .read()
        .schema(FEED)
        .option("multiLine", true)
        .option("mode", "FAILFAST")
        .json(feed)
        .select(explode(col("features")).as("event"))
        .selectExpr("event.id", "event.properties.*", "get(event.geometry.coordinates, 2) as depth")
        .repartition(4)
        .cache();
  }

  private static List<Row> reasonsOf(Row event) {
    return QuakeSatisfier.exec(Quake.of(event)).mismatches().stream()
        .map(fault -> RowFactory.create(fault.path().toString(), fault.code(), fault.message()))
        .toList();
  }

  private static void split(Dataset<Row> events, Path out) {
    UserDefinedFunction reasons =
        udf((UDF1<Row, List<Row>>) SplitFeed::reasonsOf, DataType.fromDDL(REASONS));
    Dataset<Row> checked = events.withColumn("reasons", reasons.apply(struct(col("*")))).cache();
    Dataset<Row> good = checked.where(size(col("reasons")).equalTo(0)).drop("reasons");
    Dataset<Row> rejected = checked.where(size(col("reasons")).gt(0));

    good.write().mode("overwrite").json(out.resolve("good").toString());
    rejected.write().mode("overwrite").json(out.resolve("rejected").toString());
  }

  /** Counts what was written. */
  private static void summarize(SparkSession spark, Path out) {
    long good = spark.read().text(out.resolve("good").toString()).count();
    Dataset<Row> rejected =
        spark.read().schema("reasons " + REASONS).json(out.resolve("rejected").toString());
    Dataset<Row> reasons = rejected.select(explode(col("reasons")).as("reason")).select("reason.*");
    System.out.printf(
        "%d good, %d rejected with %d reasons%n", good, rejected.count(), reasons.count());
    for (Row row : reasons.groupBy("path", "message").count().sort("path").collectAsList()) {
      System.out.printf("%5d  %s %s%n", row.getLong(2), row.getString(0), row.getString(1));
    }
  }

  /** Fails a job on its first bad row, to show the exception's way to the driver. */
  private static void insist(Dataset<Row> events) {
    try {
      events
          .sort("id")
          .coalesce(1)
          .foreach((ForeachFunction<Row>) event -> QuakeSatisfier.require(Quake.of(event)));
      System.out.println("A strict job passes");
    } catch (Exception failure) {
      if (!(failure.getCause() instanceof UnsatisfiedException refusal)) {
        throw failure;
      }
      System.out.println("A strict job fails: " + refusal.getMessage());
    }
  }
}
