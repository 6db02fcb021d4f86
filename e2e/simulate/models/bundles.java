package bundles;

import com.fasterxml.jackson.annotation.*;
import java.lang.annotation.*;
import java.util.*;

@Retention(RetentionPolicy.RUNTIME) @JacksonAnnotationsInside @JsonIgnoreProperties("root") @JsonInclude(JsonInclude.Include.NON_EMPTY) @interface Shallow {}
@JsonIgnoreProperties("a") class Top { public String a, b; protected String c; @JsonProperty("see") public String getC() { return c; } }
@JsonIgnoreProperties("b") class Middle extends Top { public String d; }
class Root extends Middle { @Shallow public List<Leaf> leaves; @JsonProperty("cee") @Override public String getC() { return c; } }
class Leaf { public transient Root root; @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @lombok.Getter private boolean isSecret; }
