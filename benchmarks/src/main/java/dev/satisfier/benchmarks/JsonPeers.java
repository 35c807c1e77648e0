package dev.satisfier.benchmarks;

import com.alibaba.fastjson2.JSON;
import com.dslplatform.json.DslJson;
import dev.satisfier.benchmarks.peers.Records;
import dev.satisfier.benchmarks.peers.Records_FeedSatisfier;
import dev.satisfier.benchmarks.peers.Records_OrderSatisfier;
import dev.satisfier.data.SpecParser;
import dev.satisfier.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.module.blackbird.BlackbirdModule;

/** The ways from the bytes of JSON to a checked record. Each throws if the record breaks a rule. */
final class JsonPeers {
  /** What each is called, in the order of the rows. */
  static final List<Map.Entry<String, String>> ALL =
      List.of(
          Map.entry("direct", "`Json.parse`"),
          Map.entry("tree", "`Json.read`, then `parse`"),
          Map.entry("fastjson", "fastjson2, then `require`"),
          Map.entry("dsl", "DSL-JSON, then `require`"),
          Map.entry("blackbird", "databind with Blackbird, then `require`"));

  private JsonPeers() {}

  static Function<byte[], Records.Order> ofOrders(String name) {
    return of(
        name,
        Records.Order.class,
        Records_OrderSatisfier.parser(),
        Records_OrderSatisfier::require);
  }

  static Function<byte[], Records.Feed> ofFeeds(String name) {
    return of(
        name, Records.Feed.class, Records_FeedSatisfier.parser(), Records_FeedSatisfier::require);
  }

  private static <T> Function<byte[], T> of(
      String name, Class<T> type, SpecParser<T> parser, UnaryOperator<T> check) {
    return switch (name) {
      case "direct" -> bytes -> Json.parse(bytes, parser).value();
      case "tree" -> bytes -> parser.parse(Json.read(bytes)).value();
      case "fastjson" -> bytes -> check.apply(JSON.parseObject(bytes, type));
      case "dsl" -> byDslJson(type, check);
      case "blackbird" -> {
        ObjectReader reader =
            JsonMapper.builder().addModule(new BlackbirdModule()).build().readerFor(type);
        yield bytes -> check.apply(reader.readValue(bytes));
      }
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** It uses the readers that DSL-JSON's processor has generated. */
  private static <T> Function<byte[], T> byDslJson(Class<T> type, UnaryOperator<T> check) {
    DslJson<Object> json = new DslJson<>();
    return bytes -> {
      try {
        return check.apply(json.deserialize(type, bytes, bytes.length));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}
