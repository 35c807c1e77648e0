package dev.satisfier.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WithoutHibernateTest extends ShopContract {
  @Override
  String withoutJars() {
    return Fork.HIBERNATE;
  }

  @Test
  void constraintsThatNothingEnforcesAreNamedAtStartUp() throws Exception {
    assertThat(shop.post("/legacy", "{'full_name':'x'}").status()).isEqualTo(200);
    assertThat(shop.log().lines().filter(line -> line.contains("Nothing enforces")))
        .singleElement()
        .asString()
        .contains(
            "WARN", "shop.Models$Legacy", "shop.Models$Basket", "shop.OtherController.counted()")
        .doesNotContain("Customer");
  }
}
