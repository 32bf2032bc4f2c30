package io.github.opa4j.support.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class WiringTest {
  private final Wiring wiring = new Wiring(type -> {
    throw new AssertionError("Nothing here needs " + type);
  });

  record Leaf() {}

  record Pair(Leaf left, Leaf right) {}

  record Choice(String madeBy) {
    Choice() {
      this("none");
    }

    Choice(Leaf leaf) {
      this("one of " + leaf);
    }
  }

  record Hen(Egg egg) {}

  record Egg(Hen hen) {}

  interface Port {}

  record Ship(Port port) {}

  record Wreck() {
    Wreck {
      if (true) {
        throw new IllegalStateException("sunk");
      }
    }
  }

  @Test
  void makesOneOfEachClassWithTheLongestConstructorThatItCanCall() {
    Pair pair = wiring.get(Pair.class);

    assertThat(pair.left()).isSameAs(pair.right()).isSameAs(wiring.get(Leaf.class));
    assertThat(wiring.get(Choice.class).madeBy()).isEqualTo("one of Leaf[]");
  }

  @Test
  void leavesClassesAloneThatNeedNothingOfTheTest() {
    assertThat(Wiring.restsOnTest(Pair.class)).isFalse();
    assertThat(Wiring.restsOnTest(Hen.class)).isFalse();
    assertThat(Wiring.restsOnTest(String.class)).isFalse();
  }

  @Test
  void saysWhatIsInTheWay() {
    assertThatThrownBy(() -> wiring.get(Hen.class))
        .hasMessageStartingWith(
            "Hen cannot be built: it needs Egg, which needs Hen, which leads in a circle.");
    assertThatThrownBy(() -> wiring.get(Ship.class))
        .hasMessageStartingWith("Ship cannot be built: it needs Port, which is abstract.");
    assertThatThrownBy(() -> wiring.get(Wreck.class)).hasMessage("sunk");
  }
}
