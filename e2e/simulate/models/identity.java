package identity;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.annotation.ObjectIdGenerators.*;
import java.util.*;

@JsonIdentityInfo(generator = PropertyGenerator.class, property = "code", scope = Root.class)
class Root { public String name; public String code = "r"; public Map<String, Member> members; @JsonIdentityReference(alwaysAsId = true) public List<Member> leads; public Member[] bench; }
@JsonIdentityInfo(generator = IntSequenceGenerator.class) @JsonPropertyOrder({"team", "nick"})
class Member { public String nick; public Root team; public Badge badge; }
@JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class, property = "ref") class Badge { public String word; public Member holder; }
