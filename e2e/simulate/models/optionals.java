package optionals;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

@JsonInclude(value = JsonInclude.Include.NON_ABSENT) @JsonPropertyOrder({"b", "missing", "renamed", "active"})
@JsonIgnoreProperties(value = "stamp", allowGetters = true, ignoreUnknown = true)
class Root { public String a, b, stamp; @JsonProperty("c") public String renamed; private boolean isActive;
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) public int count; @JsonInclude(JsonInclude.Include.USE_DEFAULTS) public String usual;
    @JsonInclude(content = JsonInclude.Include.NON_EMPTY) public Map<String, List<String>> lists;
    @JsonIgnoreProperties({"Wren", ""}) public Map<String, Map<String, Integer>> stock;
    @JsonIncludeProperties("Wren") public Map<String, Integer> only;
    @JsonAlias("x") @JsonSetter(nulls = Nulls.SKIP) @JsonProperty("why") public String y;
    public boolean isActive() { return isActive; } }
