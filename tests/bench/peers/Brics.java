import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The same protocol as native.cpp, for dk.brics.automaton. */
public final class Brics {
  public static void main(String[] arguments) throws IOException {
    List<String> lines = Files.readAllLines(Path.of(arguments[0]));
    Map<String, Automaton> references = new HashMap<>();
    StringBuilder verdicts = new StringBuilder();
    long began = System.nanoTime();
    for (String line : lines) {
      String[] pair = line.split("\t");
      Automaton target = references.computeIfAbsent(pair[0], r -> new RegExp(r).toAutomaton());
      Automaton answer = new RegExp(pair[1]).toAutomaton();
      verdicts.append(target.subsetOf(answer) && answer.subsetOf(target) ? '1' : '0');
    }
    System.out.println(verdicts + " " + (System.nanoTime() - began) / 1e6);
  }
}
