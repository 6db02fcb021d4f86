package tree;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

@JsonPropertyOrder(value = {"node_name"}, alphabetic = true)
class Root { public Long id; @JsonProperty("node_name") public String name; @JsonProperty(index = 1) public String zed;
    @JsonIgnoreProperties({"children", "parent"}) public Root parent;
    @JsonInclude(value = JsonInclude.Include.NON_EMPTY, content = JsonInclude.Include.NON_NULL) public Map<String, String> labels;
    @JsonInclude(JsonInclude.Include.NON_EMPTY) public List<Root> children; }
