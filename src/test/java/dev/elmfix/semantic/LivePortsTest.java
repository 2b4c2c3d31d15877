package dev.elmfix.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.syntax.Span;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LivePortsTest {
  private static final String CODE =
      """
      port module Main exposing (main)
      port save : () -> Cmd msg
      port forgotten : () -> Cmd msg
      start = save ()
      dead = forgotten ()
      main : Program () () ()
      main = Platform.worker { init = \\_ -> ( (), start ), update = \\_ m -> ( m, Cmd.none ), subscriptions = \\_ -> Sub.none }
      """;
  private static final Symbol SAVE = Resolved.value("Main", "save");

  private final LivePorts ports = Resolved.codebase(CODE).livePorts();

  @Test
  void aPortIsLiveIfMainReachesIt() {
    assertThat(ports.isLive(SAVE)).isTrue();
    assertThat(ports.isLive(Resolved.value("Main", "forgotten"))).isFalse();
  }

  @Test
  void anyMentionOnTheOnlyWayToAPortIsNeeded() {
    assertThat(ports.mentionsIn("src/Main.elm", new Span(0, Integer.MAX_VALUE)))
        .filteredOn(mention -> ports.lostWithout(Set.of(mention)).isPresent())
        .map(LivePorts.Mention::name)
        .containsExactly("save", "start");
  }

  @Test
  void aLaterVersionCanLoseAPortButGainingOneIsNoLoss() {
    LivePorts later = Resolved.codebase(CODE.replace("save ()", "Cmd.none")).livePorts();
    assertThat(ports.lostIn(later)).contains(SAVE);
    assertThat(later.lostIn(ports)).isEmpty();
  }
}
