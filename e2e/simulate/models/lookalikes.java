package lookalikes;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

class Root { public Long id; public Author author; public Editor editor; public List<Genre> genres; public List<Tag> tags; public Map<String, Tag> byName; public Map<String, String> texts; }
@JsonIgnoreProperties("name") class Author { public Long id; public String name; }
class Editor { public Long id; @JsonProperty("editor_name") public String name; }
@JsonIgnoreType class Genre { public Long id; public String name; }
@JsonPropertyOrder({"name", "id"}) class Tag { public Long id; @com.google.gson.annotations.SerializedName("tag") public String name; }
