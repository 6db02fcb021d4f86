package anonymous;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

/** A doc comment with {@code @JsonIgnore} and "quotes". */
@SuppressWarnings({"unused", "serial"})
final class Root implements Comparable<Root> {
    private static final Comparator<Root> ORDER = new Comparator<>() { public String leak; @Override public int compare(Root a, Root b) { return 0; } };
    static { class Local { public int hidden; } }
    public String text = """
        class Fake { @JsonIgnore int x; }
        """;
    public @JsonIgnore String secret;
    public int scores[], total;
    @Deprecated
    @JsonProperty( /* wire */ "größe" ) public int größe;
    public Shape shape;
    @Override public int compareTo(Root other) { return switch (total) { case 1 -> 1; default -> 0; }; }
    sealed interface Shape permits Circle {}
    record Circle(double radius) implements Shape {}
}
