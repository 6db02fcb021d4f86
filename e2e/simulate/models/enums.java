package enums;

import com.fasterxml.jackson.annotation.*;
import com.google.gson.annotations.*;
import java.util.*;

class Root {
    enum Status { @JsonProperty("new") @SerializedName("n<") NEW, @SerializedName("p") PAID { @Override public String toString() { return "x"; } }, SENT; }
    @Expose public Status status; @Expose public List<Status> history; public Map<Status, Integer> counts; public Status[] all;
    public Set<Level> levels; public Level level; public Map<String, Status> byName;
}
enum Level { LOW("l"), HIGH("h"); private final String code; Level(String code) { this.code = code; } public String getCode() { return code; } }
