package nested;

import com.fasterxml.jackson.annotation.*;
import java.util.*;

class Root {
    public static class Meta { public String key; @JsonIgnore(false) public String shown; @JsonIgnore(value = true) public String gone; }
    static final class Fields { static final String OWNER = "owner"; }
    public Meta meta;
    @JsonIgnoreProperties(Fields.OWNER) public Map<String, List<Box>> shelves;
    @JsonIgnoreProperties(Fields.OWNER) public List<? extends Box> boxes;
    @JsonIncludeProperties({"label"}) public Box[][] grid;
    @JsonIncludeProperties("label") public Collection<Box> loose;
}
class Box { public String label; public int size; @JsonIncludeProperties(value = {"meta"}) public Root owner; }
