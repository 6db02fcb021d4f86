package creator;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

class Root { private final String note; private final String name; private final long id; private final Plain plain;
    @JsonCreator public Root(@JsonProperty("id") long id, @JsonProperty("name") String name) { this.id = id; this.name = name; note = null; plain = null; }
    public String getNote() { return note; } public String getName() { return name; } public long getId() { return id; } public Plain getPlain() { return plain; } }
@lombok.Getter @lombok.AllArgsConstructor class Plain { private String z; private String a; }
