package dev.satisfier.differential;

import org.junit.jupiter.api.Test;

/** Boot 3 has no other Jackson, and Boot 4 has a module for this one. */
class Jackson2Test extends Differential {
  @Override
  String withoutJars() {
    return REACTIVE + BROKERS + "spring-boot-jackson-4|jackson-(core|databind)-3";
  }

  @Test
  void pointersHaveTheNamesThatItsMapperReads() throws Exception {
    start("Handlers$None");
    send("/list", BREAKS_BOTH).haveStatus(400).list("/1/nick_name size", "/1/user_id startsWith");
    post("/price", "{'net_cents':-1}").haveStatus(400).list("/net_cents inRange");
    send("/body", "{'nick_name':[],'user_id':'1'}")
        .haveStatus(400)
        .list("/nick_name type", "/user_id startsWith");
  }
}
