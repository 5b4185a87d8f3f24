package dpss.ground.report.export;

import dpss.ground.replay.Check;
import dpss.ground.report.Markup;
import dpss.onboard.support.text.Text;
import java.util.List;

/** Checks as the test cases of a JUnit XML file, which every CI server reads. */
public final class JunitXml {
  private JunitXml() {}

  /** An inconclusive check is a failure here: a CI job must not go green on it. */
  public static String of(String mission, List<Check> checks) {
    String suite = Markup.escape("dpss." + mission);
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append(
        Text.format(
            "<testsuite name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"0\" skipped=\"%d\">\n",
            suite,
            checks.size(),
            checks.stream().filter(check -> !check.passed()).count(),
            checks.stream().filter(check -> check.status() == Check.Status.SKIPPED).count()));
    for (Check check : checks) {
      String detail = Markup.escape(check.detail());
      String body =
          switch (check.status()) {
            case PASS -> "<system-out>" + detail + "</system-out>";
            case SKIPPED -> "<skipped message=\"" + detail + "\"/>";
            case FAIL, INCONCLUSIVE ->
                Text.format(
                    "<failure type=\"%s\" message=\"%s\"/>", Text.keyword(check.status()), detail);
          };
      xml.append(
          Text.format(
              "  <testcase classname=\"%s\" name=\"%s\">%s</testcase>\n",
              suite, Markup.escape(check.name()), body));
    }
    return xml.append("</testsuite>\n").toString();
  }
}
