package overrides;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

@JsonIncludeProperties({"id", "title", "parts", "code", "Name"}) @JsonPropertyOrder({"parts", "name"})
class Base { private Long id; @JsonIgnore private String code; private String title;
    public Long getId() { return id; } public String getCode() { return code; } @JsonIgnore public String getTitle() { return title; } }
class Root extends Base { public List<Part> parts; public String extra; @JsonProperty("Name") public String name;
    @Override @JsonIgnore(false) public String getTitle() { return super.getTitle(); } }
class Part { @JsonProperty("part_no") @JsonIgnore public String no; @JsonIgnore private String key; @JsonProperty("key") public String getKey() { return key; } public int size; @JsonBackReference @JsonProperty("whole") public transient Root whole; }
