package lombokfluent;

import com.fasterxml.jackson.annotation.*;
import lombok.*;
import lombok.experimental.*;

@Getter @FieldDefaults(level = AccessLevel.PRIVATE) @Accessors(chain = true)
class Root { Long id; String firstName; Fluent fluent; Open open; Marked marked; }
@Getter @Accessors(fluent = true) class Fluent { @JsonProperty private String kept; private String lost; }
@FieldDefaults(level = AccessLevel.PUBLIC) class Open { String a; private String b; }
class Marked { @Getter(onMethod_ = @JsonIgnore) private String a; @Getter(onMethod = @__(@JsonProperty("bee"))) private String b; @Getter private String c; }
