package firerisk.input;

import java.util.List;

/** The input is wrong, and there is no result. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public InvalidInputException(List<Problem> problems) {
        super(problems.toString());
        this.problems = List.copyOf(problems);
    }

    public InvalidInputException(String path, String message) {
        this(List.of(new Problem(path, message)));
    }

    /** The same problems, with paths that count from this one. */
    public InvalidInputException under(String path) {
        return with(problems.stream()
                .map(problem -> problem.at(path + problem.path()))
                .toList());
    }

    /** The same refusal, once more is known of its problems. */
    public InvalidInputException with(List<Problem> others) {
        return new InvalidInputException(others);
    }

    public List<Problem> problems() {
        return problems;
    }
}
