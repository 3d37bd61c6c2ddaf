package firerisk.risk;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Is told how far an assessment has come. Nothing that is computed depends on it. */
public interface Progress {
    Progress NONE = (work, steps) -> () -> {};

    /** Starts a part of the work, and gives what to run, from any thread, after each of its steps. One that is not counted has 0. */
    Runnable begin(String work, int steps);

    /** Does a part of the work on all cores, with each of the distinct items as the key of its result. */
    default <T, R> Map<T, R> byItem(String work, List<T> items, Function<T, R> step) {
        return each(work, items, item -> Map.entry(item, step.apply(item))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Does a part of the work on all cores, and keeps the order of its items. */
    default <T, R> List<R> each(String work, List<T> items, Function<T, R> step) {
        Runnable done = begin(work, items.size());
        return items.parallelStream()
                .map(item -> {
                    R result = step.apply(item);
                    done.run();
                    return result;
                })
                .toList();
    }
}
