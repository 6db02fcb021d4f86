package scopes;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

@JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class, property = "@id", scope = Base.class)
abstract class Base { public Long id; }
class Root extends Base { @JsonManagedReference("k") public List<Kid> kids; @JsonIgnoreProperties("school") public Kid head; @JsonIncludeProperties("word") public Motto motto; }
class Kid extends Base { @JsonBackReference("k") public Root parentSchool; public Root school; @JsonIdentityReference(alwaysAsId = true) public Motto motto; }
@JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class, property = "n", scope = Motto.class)
@JsonInclude(JsonInclude.Include.NON_EMPTY) class Motto { public String word; public List<Root> schools; }
