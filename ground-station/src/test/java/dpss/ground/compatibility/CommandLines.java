package dpss.ground.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Describes every command, option and choice of a program, one line each. */
final class CommandLines {
  private CommandLines() {}

  static List<String> of(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    List<String> lines = new ArrayList<>(List.of(name));
    for (ArgSpec argument : command.getCommandSpec().args()) {
      for (String label : labels(argument)) {
        String line = name + " " + label;
        lines.add(argument.isOption() && argument.arity().min() > 0 ? line + " VALUE" : line);
        choices(argument).forEach(choice -> lines.add(line + " " + choice));
        if (argument.required()) {
          lines.add(line + " is required");
        }
      }
    }
    command.getSubcommands().values().forEach(inner -> lines.addAll(of(inner)));
    return lines;
  }

  private static List<String> labels(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? List.of(option.names())
        : List.of("#" + ((CommandLine.Model.PositionalParamSpec) argument).index().min());
  }

  private static Stream<String> choices(ArgSpec argument) {
    return Stream.of(argument.auxiliaryTypes())
        .filter(Class::isEnum)
        .flatMap(type -> Stream.of(type.getEnumConstants()))
        .map(choice -> ((Enum<?>) choice).name().toLowerCase(Locale.ROOT));
  }
}
