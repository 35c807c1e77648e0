package dev.satisfier.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WithHibernateTest extends ShopContract {
  @Override
  String withoutJars() {
    return "$";
  }

  @Test
  void aTypeWithoutASatisfierStillGoesToHibernate() throws Exception {
    assertThat(shop.post("/legacy", "{'full_name':'x'}").faults())
        .containsExactly("/full_name size");
    assertThat(shop.post("/legacy/all", "[{'full_name':'xyz'},{'full_name':'x'}]").faults())
        .containsExactly("/1/full_name size");
    assertThat(shop.log()).doesNotContain("Nothing enforces");
  }

  @Test
  void aClassAndItsRecordsAreListedTogetherAndOnce() throws Exception {
    for (String path : List.of("/baskets", "/baskets/counted?n=1")) {
      assertThat(shop.post(path, BAD_BASKET).faults())
          .containsExactlyInAnyOrder(
              "/owner_name notNull",
              "/customer/nick_name size",
              "/shelves/top/0/sku notBlank",
              "/payment/card_holder length");
    }
  }

  @Test
  void methodValidationStillChecksOtherParameters() throws Exception {
    assertThat(shop.post("/baskets/counted?n=0", "{}").faults())
        .containsExactlyInAnyOrder("/owner_name notNull", "?n min");
  }

  @Test
  void methodValidationRepeatsNothingInABindingResult() throws Exception {
    assertThat(shop.post("/baskets/draft?n=1", "{'customer':{'nick_name':'x'}}").body())
        .isEqualTo("customer.nickName:Size ownerName:NotNull");
  }
}
