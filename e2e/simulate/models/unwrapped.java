package unwrapped;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import java.util.*;

@JsonIgnoreProperties("zip") class Root { public String name; @JsonUnwrapped(prefix = "home.") @JsonIgnoreProperties("root") public Address home; @JsonUnwrapped public Geo geo; @JsonUnwrapped public List<Geo> path; }
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class) @JsonInclude(JsonInclude.Include.NON_NULL)
class Address { public String streetName; public String zip; @JsonUnwrapped(prefix = "g_") public Geo geo; public Geo plainGeo; public transient Root root; }
class Geo { public double lat; @JsonProperty("lon") public double lng; public String zip; }
