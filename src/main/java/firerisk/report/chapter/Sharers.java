package firerisk.report.chapter;

import firerisk.pipeline.Explanation;
import firerisk.report.paper.Block;
import firerisk.report.paper.Composer;
import java.util.List;

/** Names the scenarios that share one working. */
final class Sharers {
    private static final int MOST_NUMBERS = 40;

    private Sharers() {}

    /** Such as "T-2, T-3: rupture". */
    static String title(List<Explanation.Branch> branches, Brief brief) {
        return brief.equipmentOf(branches, 3) + ": " + events(branches, brief);
    }

    static String events(List<Explanation.Branch> branches, Brief brief) {
        List<String> events = branches.stream()
                .map(branch -> brief.names().event(branch.scenario()))
                .distinct()
                .toList();
        return events.size() <= 2 ? String.join("; ", events) : brief.words().say("list.more-events", events.get(0));
    }

    static void introduce(List<Explanation.Branch> branches, Brief brief, Composer out) {
        out.text(
                Block.Role.LEAD,
                brief.words()
                        .say(
                                "step.scenarios",
                                brief.words()
                                        .few(
                                                branches.stream()
                                                        .map(branch -> Integer.toString(branch.number()))
                                                        .toList(),
                                                MOST_NUMBERS),
                                brief.names()
                                        .of(branches.get(0).scenario().unit().substance())));
    }
}
