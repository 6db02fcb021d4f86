package gsononly;

import com.google.gson.annotations.*;
import java.util.*;

class Base { @Expose protected long id; @Expose(deserialize = false) volatile String createdBy; }
class Root extends Base { static int count; private static final String NAME = "full" + "_name";
    @Expose @SerializedName(NAME) private String name; @Expose(serialize = true, deserialize = false) private final List<Entry> entries = null;
    @Expose String _hiddenURL; private String aB1cD; @Expose private Map<String, List<String>> tags; @Since(1.1) @Expose private String $cost; }
class Entry extends Base { @Expose(serialize = false) private transient Root root; @Expose private String htmlBody; private Boolean isDone; }
