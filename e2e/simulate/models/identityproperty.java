package identityproperty;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

class Root {
    public long id;
    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
    @JsonIdentityReference(alwaysAsId = true) public List<Task> tasks;
    public Task next;
}
class Task { public String title; public long id;
    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id") @JsonIdentityReference(alwaysAsId = true) @JsonProperty("root_id") public Root root; }
